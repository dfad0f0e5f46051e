/* The gateware at the far end of a transport. */
#ifndef LG_DEVICE_DEVICE_H
#define LG_DEVICE_DEVICE_H

#include "host/board/board.h"
#include "host/link/link.h"
#include "host/plan/plan.h"

/* Fingerprints of what we know each page of a table to hold; 0 for unknown. */
struct lg_pages {
    uint64_t planes[2], labels[2];
};

struct lvdsgen_device {
    struct lg_link link;
    uint32_t registers[LG_REGISTER_COUNT]; /* as last read */
    struct lg_pages pages;

    /* Called as tables are loaded, with the words done and the words in all. May be NULL. */
    void (*progress)(void *context, size_t done, size_t total);
    void *context;
};

struct lg_device_status {
    const struct lg_board *board; /* NULL for the simulator */
    unsigned ports;
    struct lg_capacity capacity;
    double word_hz, serial_hz; /* measured */
    bool clock_ok;

    bool requested; /* the panel is wanted on */
    bool supply, data, backlight;
    bool clock_fault, lamp_fault;
    bool duty_held; /* above the level asked for, by the lamp's rules */

    /* What it was last told to show. */
    char panel[4 * LG_NOTE_COUNT + 1];
    bool mini;
    unsigned width, height;
    double refresh_hz, duty_percent;
};

/*
 * Takes the transport over, and closes it if this fails. It fails unless lvdsgen's gateware, of
 * this version, answers.
 */
struct lvdsgen_device *lg_device_new(struct lg_transport *transport, struct lvdsgen_error *error);

/* What is at the far end, for a caller that could load our gateware. It only reads. */
enum lg_gateware {
    LG_GATEWARE_SILENT,
    LG_GATEWARE_OTHER_VERSION,
    LG_GATEWARE_OURS,
};
/* For anything but LG_GATEWARE_OURS, the error says more. `registers` gets the info block. */
enum lg_gateware lg_device_probe(struct lg_link *link, uint32_t registers[LG_REGISTER_COUNT],
                                 struct lvdsgen_error *error);

bool lg_device_status(struct lvdsgen_device *device, struct lg_device_status *status,
                      struct lvdsgen_error *error);

/* The tables' size: the gateware's, or that of the board which a simulator stands for. */
struct lg_capacity lg_device_capacity(const struct lvdsgen_device *device);

/* All that lvdsgen_device_show() checks before it touches the device. `plan` is what it would do.
 */
bool lg_device_check(const struct lvdsgen_device *device, const struct lvdsgen_panel *panel,
                     const struct lvdsgen_scene *scene, struct lg_plan *plan,
                     struct lvdsgen_error *error);

/* Fails if real hardware must not raise this panel's rails without the user's word. */
bool lg_device_check_confirmed(const struct lvdsgen_panel *panel, struct lvdsgen_error *error);

/* Starts the scene again from its frame 0, at the next frame. */
bool lg_device_restart(struct lvdsgen_device *device, struct lvdsgen_error *error);

/* For the files of host/device/. */

/* Reads the info block and POWER. */
bool lg_device_poll(struct lvdsgen_device *device, struct lvdsgen_error *error);
double lg_device_measured_hz(const struct lvdsgen_device *device, struct lg_field cycles);
/* Polls until the STATUS field has that value. A fault ends a wait for anything to come on. */
bool lg_device_await(struct lvdsgen_device *device, struct lg_field field, bool value,
                     unsigned timeout_ms, const char *what, struct lvdsgen_error *error);
bool lg_device_await_commit(struct lvdsgen_device *device, struct lvdsgen_error *error);
/* Puts the scene's tables and the plan's settings into effect together. */
bool lg_device_load(struct lvdsgen_device *device, struct lg_plan *plan,
                    const struct lvdsgen_scene *scene, struct lvdsgen_error *error);

#endif
