/* Tells a file's form, has it offer its modes, and takes one. */
#include "host/import/import.h"

#include <ctype.h>
#include <math.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "host/base/number.h"
#include "host/base/text.h"
#include "host/import/form.h"
#include "host/import/lines.h"
#include "host/panel/profile.h"

/* The first that recognises a file reads it, so the more telling come first. */
static const struct lg_form *const binary_forms[] = {&lg_form_dtb, &lg_form_edid, NULL};
static const struct lg_form *const text_forms[] = {
    &lg_form_fex,
    &lg_form_dts,
    &lg_form_edid_hex,
    &lg_form_edid_decode,
    &lg_form_modeline,
    &lg_form_xrandr,
    &lg_form_fb_modes,
    &lg_form_u_boot,
    &lg_form_video_option,
    &lg_form_datasheet,
    NULL,
};

enum {
    MOST_LISTED = 24,
    MOST_LINES = 250000, /* each form looks at every one */
};

/* Logs say the same thing many times over. */
static void drop_repeat(struct lg_scan *scan)
{
    for (size_t i = 0; i + 1 < scan->count && scan->count <= LG_MAX_CANDIDATES; i++) {
        const void *last = &scan->candidates[scan->count - 1], *earlier = &scan->candidates[i];
        if (memcmp(earlier, last, offsetof(struct lg_candidate, line)) == 0) {
            scan->count--;
            return;
        }
    }
}

struct lg_candidate *lg_offer(struct lg_scan *scan, unsigned line, const char *label, ...)
{
    drop_repeat(scan);
    scan->count += scan->count <= LG_MAX_CANDIDATES;
    struct lg_candidate *candidate = &scan->candidates[scan->count - 1];
    lg_candidate_init(candidate);
    candidate->line = line;

    va_list arguments;
    va_start(arguments, label);
    vsnprintf(candidate->label, sizeof candidate->label, label, arguments);
    va_end(arguments);
    for (char *at = candidate->label; *at; at++) /* it goes to a terminal, and into a profile */
        if (!isprint((unsigned char)*at) || *at == ';')
            *at = '?';
    return candidate;
}

/* A flaw does not pass the choice on to a mode that the file thinks less of. */
static size_t preferred(const struct lg_scan *scan)
{
    size_t best = 0;
    for (size_t i = 1; i < scan->count; i++)
        if (scan->candidates[i].rank > scan->candidates[best].rank)
            best = i;
    return best;
}

static void list_mode(const struct lg_candidate *mode, size_t index, bool taken,
                      struct lg_notes *notes)
{
    char what[128] = "";
    double refresh_hz = mode->clock_hz / lg_figures_total(&mode->h) / lg_figures_total(&mode->v);
    if (mode->flaw[0])
        snprintf(what, sizeof what, ": unusable, %.100s", mode->flaw);
    else if (isfinite(refresh_hz))
        snprintf(what, sizeof what, ": %gx%g at %s, %.4g Hz", mode->h.active, mode->v.active,
                 lg_number_brief(mode->clock_hz, LG_HZ).text, refresh_hz);
    else if (!isnan(mode->h.active))
        snprintf(what, sizeof what, ": %gx%g", mode->h.active, mode->v.active);
    lg_note(notes, "%3zu  %s%s%s", index + 1, mode->label, what, taken ? " (taken)" : "");
}

static void list_modes(const struct lg_scan *scan, size_t taken, struct lg_notes *notes)
{
    lg_note(notes, "the file has %zu modes; --mode N takes another", scan->count);
    for (size_t i = 0; i < scan->count; i++)
        if (i < MOST_LISTED || i == taken)
            list_mode(&scan->candidates[i], i, i == taken, notes);
}

static bool take_mode(struct lg_import *import, const struct lg_scan *scan,
                      const struct lg_form *form, const char *file, struct lvdsgen_panel *panel,
                      struct lvdsgen_error *error)
{
    if (scan->count == 0)
        return lg_bad_input(error, "%s: found no panel timing in this %s", file, form->name);
    if (scan->count > LG_MAX_CANDIDATES)
        return lg_bad_input(error, "%s: more than %d modes", file, LG_MAX_CANDIDATES);
    if (import->mode > scan->count)
        return lg_bad_input(error, "%s: there is no mode %u: it has %zu", file, import->mode,
                            scan->count);

    size_t taken = import->mode ? import->mode - 1 : preferred(scan);
    if (scan->count > 1)
        list_modes(scan, taken, &import->notes);

    const struct lg_candidate *mode = &scan->candidates[taken];
    char source[sizeof panel->sources[0].text];
    snprintf(source, sizeof source, "%.30s%s%s", form->name, mode->label[0] ? ", " : "",
             mode->label);
    if (!lg_candidate_to_panel(mode, source, panel, &import->notes, error))
        return mode->line ? lg_failed_at(error, "%s:%u: %s: ", file, mode->line, source)
                          : lg_failed_at(error, "%s: %s: ", file, source);
    if (!panel->name[0])
        lg_panel_name_after_file(panel, file);
    return true;
}

static bool read_form(struct lg_import *import, struct lg_scan *scan, const struct lg_form *form,
                      const char *file, struct lvdsgen_panel *panel, struct lvdsgen_error *error)
{
    if (form->offer)
        form->offer(scan);
    else if (!form->read(scan, error))
        return lg_failed_at(error, "%s: ", file);
    drop_repeat(scan);
    return take_mode(import, scan, form, file, panel, error);
}

static const struct lg_form *recognise(const struct lg_scan *scan,
                                       const struct lg_form *const *forms)
{
    while (*forms && !(*forms)->recognise(scan))
        forms++;
    return *forms;
}

static bool is_profile(const char *text)
{
    struct lg_lines lines = {.next = text};
    while (lg_next_line(&lines)) {
        const char *heading = lines.text[0] == '[' ? lg_text_trim(lines.text + 1) : "";
        if (lg_text_starts(heading, "panel") || lg_text_starts(heading, "timing"))
            return true;
    }
    return false;
}

static size_t count_lines(const char *text)
{
    size_t count = 0;
    for (; *text; text++)
        count += *text == '\n' || !text[1];
    return count;
}

static bool read_text(struct lg_import *import, struct lg_scan *scan, const char *file,
                      struct lvdsgen_panel *panel, struct lvdsgen_error *error)
{
    if (count_lines(scan->text) > MOST_LINES)
        return lg_bad_input(error, "%s: more than %d lines", file, MOST_LINES);
    if (is_profile(scan->text)) {
        if (import->mode > 1)
            return lg_bad_input(error, "%s: --refresh chooses among a panel file's modes", file);
        unsigned guessed = lg_text_guessed_line(scan->bytes, scan->size);
        if (guessed)
            lg_warn(&import->notes, LG_TEXT_GUESSED, file, guessed);
        return lg_profile_read(scan->text, file, panel, error);
    }
    const struct lg_form *form = recognise(scan, text_forms);
    if (form)
        return read_form(import, scan, form, file, panel, error);
    return lg_bad_input(error, "%s: %s", file,
                        scan->text[strspn(scan->text, " \t\n")]
                            ? "not a panel file, an EDID, a device tree, a mode or a timing "
                              "table; see 'lvdsgen panel import --help'"
                            : "it is empty");
}

bool lg_import_bytes(struct lg_import *import, const uint8_t *bytes, size_t size, const char *file,
                     struct lvdsgen_panel *panel, struct lvdsgen_error *error)
{
    struct lg_scan *scan = lg_alloc(1, sizeof *scan, error);
    if (!scan)
        return false;
    scan->bytes = bytes;
    scan->size = size;
    scan->force = import->force;

    bool ok;
    char *text = NULL;
    const struct lg_form *form = recognise(scan, binary_forms);
    if (form)
        ok = read_form(import, scan, form, file, panel, error);
    else if ((scan->text = text = lg_text_decode(bytes, size, error)))
        ok = read_text(import, scan, file, panel, error);
    else
        ok = lg_failed_at(error, "%s: not an EDID or a .dtb, and ", file);
    free(text);
    free(scan);
    return ok;
}
