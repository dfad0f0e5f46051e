/* A form of file that describes a panel. To add one, write a file and list it in import.c. */
#ifndef LG_IMPORT_FORM_H
#define LG_IMPORT_FORM_H

#include "host/import/candidate.h"

enum {
    LG_MAX_CANDIDATES = 256
};

struct lg_scan {
    const uint8_t *bytes;
    size_t size;
    const char *text; /* the bytes, decoded; NULL for a binary form */
    bool force;

    struct lg_candidate candidates[LG_MAX_CANDIDATES + 1]; /* the last takes any overflow */
    size_t count;
};

struct lg_form {
    const char *name; /* as a key's source names it */
    bool (*recognise)(const struct lg_scan *scan);

    /* One of these offers every mode, and rejects any that is bad. Only `read` can fail outright.
     */
    void (*offer)(struct lg_scan *scan);
    bool (*read)(struct lg_scan *scan, struct lvdsgen_error *error);
};

extern const struct lg_form lg_form_dtb, lg_form_dts, lg_form_fex;
extern const struct lg_form lg_form_edid, lg_form_edid_hex, lg_form_edid_decode;
extern const struct lg_form lg_form_modeline, lg_form_xrandr, lg_form_fb_modes, lg_form_u_boot;
extern const struct lg_form lg_form_video_option, lg_form_datasheet;

/* A new candidate, to be filled in before the next is offered. */
struct lg_candidate *lg_offer(struct lg_scan *scan, unsigned line, const char *label, ...)
    LG_PRINTF(3, 4);

#endif
