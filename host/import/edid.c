/* A binary EDID. Few conform, so nothing is demanded of one but its checksum. */
#include "host/import/edid.h"

#include <ctype.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

#include "host/base/text.h"

enum {
    CTA_EXTENSION = 0x02,
    WIDEST_NOTEBOOK_MM = 420,
};

struct edid {
    struct lg_scan *scan;
    const uint8_t *bytes;
    size_t size;
    const char *output;
    unsigned line;
    unsigned timings; /* so far */
};

uint8_t lg_edid_sum(const uint8_t *block)
{
    unsigned sum = 0;
    for (size_t i = 0; i < LG_EDID_BLOCK; i++)
        sum += block[i];
    return (uint8_t)sum;
}

void lg_edid_hint_depth(struct lg_candidate *candidate, unsigned bits, double width_mm)
{
    if (bits > 0) {
        candidate->clue.depth = bits;
        candidate->clue.why = "the EDID gives the depth";
    } else if (width_mm > 0 && width_mm <= WIDEST_NOTEBOOK_MM) {
        candidate->clue.depth = 6;
        candidate->clue.why = "the EDID gives no depth, and notebook panels, up to 420 mm wide, "
                              "mostly have 6 bits";
    }
}

/* Only from version 1.4, and only of a digital input. */
static unsigned stated_depth(const uint8_t *edid)
{
    unsigned code = edid[LG_EDID_INPUT] >> 4 & 7;
    bool has_depth = edid[LG_EDID_REVISION] >= 4 && edid[LG_EDID_INPUT] & 0x80;
    return has_depth && code >= 1 && code <= 6 ? 4 + 2 * code : 0;
}

/* Some makers put a customer's part number and a control byte before the model. */
static void copy_text(char *name, size_t size, const uint8_t *descriptor)
{
    size_t start = 5, end = 5;
    for (; end < LG_EDID_DESCRIPTOR && descriptor[end] != '\n'; end++)
        if (!isprint(descriptor[end]))
            start = end + 1;
    char text[LG_EDID_DESCRIPTOR];
    snprintf(text, sizeof text, "%.*s", (int)(end - start), (const char *)descriptor + start);
    if (strlen(lg_text_trim(text)) >= (descriptor[3] == LG_EDID_NAME ? 1 : 6))
        snprintf(name, size, "%s", lg_text_trim(text));
}

/* The product name; else the last text, which on a bare panel is the model; else the codes. */
static void find_name(char *name, size_t size, const uint8_t *edid)
{
    unsigned maker = (unsigned)edid[LG_EDID_MAKER] << 8 | edid[LG_EDID_MAKER + 1];
    snprintf(name, size, "%c%c%c%02X%02X", '@' + (maker >> 10 & 31), '@' + (maker >> 5 & 31),
             '@' + (maker & 31), edid[LG_EDID_PRODUCT + 1], edid[LG_EDID_PRODUCT]);

    static const uint8_t tags[] = {LG_EDID_TEXT, LG_EDID_NAME};
    for (size_t i = 0; i < LG_COUNT(tags); i++)
        for (size_t at = LG_EDID_DESCRIPTORS; at < LG_EDID_EXTENSIONS; at += LG_EDID_DESCRIPTOR)
            if (edid[at] == 0 && edid[at + 1] == 0 && edid[at + 3] == tags[i])
                copy_text(name, size, edid + at);
}

static struct lg_figures figures(int active, int blank, int front, int sync)
{
    return (struct lg_figures){active, front, sync, blank - front - sync, active + blank};
}

static void read_timing(struct lg_candidate *mode, const uint8_t *d)
{
    mode->clock_hz = 10e3 * (d[0] | d[1] << 8);
    mode->h = figures(d[2] | (d[4] >> 4) << 8, d[3] | (d[4] & 15) << 8, d[8] | (d[11] >> 6) << 8,
                      d[9] | (d[11] >> 4 & 3) << 8);
    mode->v = figures(d[5] | (d[7] >> 4) << 8, d[6] | (d[7] & 15) << 8,
                      d[10] >> 4 | (d[11] >> 2 & 3) << 4, (d[10] & 15) | (d[11] & 3) << 4);

    bool separate = (d[17] & LG_EDID_SEPARATE_SYNC) == LG_EDID_SEPARATE_SYNC;
    bool digital = d[17] & 0x10;
    lg_candidate_set_sync(mode, 'h', digital && d[17] & LG_EDID_HSYNC_HIGH);
    lg_candidate_set_sync(mode, 'v', separate && d[17] & LG_EDID_VSYNC_HIGH);
    if (d[17] & LG_EDID_INTERLACED)
        lg_candidate_reject_interlace(mode);
}

static void judge_damage(const struct edid *edid, struct lg_candidate *mode, const uint8_t *block)
{
    uint8_t sum = lg_edid_sum(block), has = block[LG_EDID_CHECKSUM];
    if (sum != 0 && edid->scan->force)
        lg_candidate_warn(mode, "the EDID's checksum is wrong: check the timing");
    else if (sum != 0)
        lg_candidate_reject(mode,
                            "the checksum is 0x%02x, and should be 0x%02x: the EDID is damaged, "
                            "and its timing may be too. --force reads it all the same",
                            has, (uint8_t)(has - sum));
    if (edid->size / LG_EDID_BLOCK <= edid->bytes[LG_EDID_EXTENSIONS])
        lg_candidate_warn(mode, "an extension block of the EDID is missing");
}

static void offer_timings(struct edid *edid, const uint8_t *block, size_t first)
{
    const uint8_t *base = edid->bytes;
    for (size_t at = first; at + LG_EDID_DESCRIPTOR < LG_EDID_BLOCK; at += LG_EDID_DESCRIPTOR) {
        const uint8_t *d = block + at;
        if (d[0] == 0 && d[1] == 0)
            continue;
        struct lg_candidate *mode = lg_offer(edid->scan, edid->line, "%s%sDTD %u", edid->output,
                                             *edid->output ? " " : "", ++edid->timings);
        judge_damage(edid, mode, block);
        read_timing(mode, d);
        find_name(mode->name, sizeof mode->name, base);
        mode->rank = lg_text_starts(edid->output, "LVDS");

        int width_mm = d[12] | (d[14] >> 4) << 8, height_mm = d[13] | (d[14] & 15) << 8;
        lg_candidate_set_size(mode, width_mm, height_mm);
        lg_candidate_set_size(mode, 10.0 * base[LG_EDID_WIDTH_CM], 10.0 * base[LG_EDID_HEIGHT_CM]);
        lg_edid_hint_depth(mode, stated_depth(base), fmax(width_mm, 10.0 * base[LG_EDID_WIDTH_CM]));
    }
}

void lg_edid_offer(struct lg_scan *scan, const uint8_t *edid, size_t size, const char *output,
                   unsigned line)
{
    if (size < LG_EDID_BLOCK) {
        lg_candidate_reject(lg_offer(scan, line, "%s", output), "it is cut short: %zu bytes of %d",
                            size, LG_EDID_BLOCK);
        return;
    }

    /* A dump is often longer than its EDID, so the count of blocks is the EDID's own. */
    struct edid reading = {scan, edid, size, output, line, 0};
    offer_timings(&reading, edid, LG_EDID_DESCRIPTORS);
    for (size_t i = 1; i <= edid[LG_EDID_EXTENSIONS] && i < size / LG_EDID_BLOCK; i++) {
        const uint8_t *block = edid + i * LG_EDID_BLOCK;
        if (block[0] == CTA_EXTENSION && block[2] >= 4)
            offer_timings(&reading, block, block[2]);
    }
}

/* A worn EEPROM may have lost a byte or two of its header. */
static bool recognise(const struct lg_scan *scan)
{
    unsigned right = 0;
    for (size_t i = 0; i < LG_EDID_HEADER_SIZE && i < scan->size; i++)
        right += scan->bytes[i] == (uint8_t)LG_EDID_HEADER[i];
    return right >= LG_EDID_HEADER_SIZE - 2;
}

static void offer_all(struct lg_scan *scan)
{
    lg_edid_offer(scan, scan->bytes, scan->size, "", 0);
}

const struct lg_form lg_form_edid = {"EDID", recognise, .offer = offer_all};
