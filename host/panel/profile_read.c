#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "host/base/text.h"
#include "host/panel/connector.h"
#include "host/panel/guess.h"
#include "host/panel/ini.h"
#include "host/panel/keys.h"
#include "host/panel/profile.h"

#define SOURCE "source"

struct reader {
    struct lvdsgen_panel *panel;
    bool given[LG_MAX_KEYS];
    struct lg_origin own[LG_MAX_KEYS];    /* from KEY.source */
    struct lg_origin shared[LG_MAX_KEYS]; /* from the source of the key's section */
    bool mode_given[LG_MAX_MODES][LG_MAX_KEYS];

    /* What a datasheet has in place of porches or a clock; 0 if not given. */
    unsigned htotal, vtotal;
    double refresh_hz;
};

/* "NAME" of "[`kind` NAME]", or NULL for another section. */
static const char *section_label(const char *section, const char *kind)
{
    const char *rest = lg_text_starts(section, kind) ? section + strlen(kind) : NULL;
    return rest && (!*rest || isspace((unsigned char)*rest)) ? rest + strspn(rest, " \t") : NULL;
}

/* A '#' starts a comment too, where a value cannot be free text. */
static struct lg_value_text uncommented(const char *value)
{
    struct lg_value_text bare;
    size_t length = strcspn(value, "#;");
    while (length > 0 && isspace((unsigned char)value[length - 1]))
        length--;
    snprintf(bare.text, sizeof bare.text, "%.*s", (int)length, value);
    return bare;
}

static int find_key(const char *section, const char *key, struct lvdsgen_error *error)
{
    char name[128];
    snprintf(name, sizeof name, "%s.%s", section, key);
    return lg_key_find(name, error);
}

static bool first_time(bool *given, const char *key, struct lvdsgen_error *error)
{
    if (*given)
        return lg_bad_input(error, "%s is given twice", key);
    *given = true;
    return true;
}

static bool read_mode_key(struct reader *reader, const char *label, const char *key,
                          const char *value, struct lvdsgen_error *error)
{
    struct lvdsgen_panel *panel = reader->panel;
    double hz;
    if (!lg_number_parse_within(label, LG_HZ, 1, 1000, &hz, error))
        return lg_failed_at(error, "a mode is named by its refresh rate, as in [mode 50]: ");

    size_t number = 0;
    while (number < panel->mode_count && panel->modes[number].hz != hz)
        number++;
    if (number == LG_MAX_MODES)
        return lg_bad_input(error, "more than %d modes", LG_MAX_MODES);
    struct lg_mode *mode = &panel->modes[number];
    if (number == panel->mode_count)
        panel->modes[panel->mode_count++] = (struct lg_mode){.hz = hz, .source.standing = LG_GIVEN};
    if (strcasecmp(key, SOURCE) == 0)
        return lg_origin_parse(value, &mode->source, error);

    int index = find_key("timing", key, error);
    if (index < 0)
        return false;
    int offset = lg_mode_offset((size_t)index);
    if (offset < 0)
        return lg_bad_input(error, "a mode changes only the clock and the blanking, not %s", key);
    return first_time(&reader->mode_given[number][index], key, error) &&
           (lg_key_parse(lg_key_at((size_t)index), uncommented(value).text,
                         (char *)&mode->timing + offset, error) ||
            lg_failed_at(error, "%s: ", key));
}

static bool read_section_source(struct reader *reader, const char *section, const char *value,
                                struct lvdsgen_error *error)
{
    struct lg_origin source;
    if (!lg_origin_parse(value, &source, error))
        return lg_failed_at(error, SOURCE ": ");

    bool found = false;
    const struct lg_key *key;
    for (size_t i = 0; (key = lg_key_at(i)); i++) {
        if (lg_text_starts(key->name, section) && key->name[strlen(section)] == '.') {
            if (reader->shared[i].standing != LG_DEFAULT)
                return lg_bad_input(
                    error, "[%s] has a source already: for one key, write KEY.source", section);
            reader->shared[i] = source;
            found = true;
        }
    }
    return found || find_key(section, SOURCE, error) >= 0;
}

static bool read_total(unsigned *total, const char *key, const char *value,
                       struct lvdsgen_error *error)
{
    bool given = *total != 0;
    return first_time(&given, key, error) &&
           (lg_number_parse_whole(uncommented(value).text, 1, LG_MAX_PORCH, total, error) ||
            lg_failed_at(error, "timing.%s: ", key));
}

static bool read_key(struct reader *reader, const char *section, const char *key, const char *value,
                     struct lvdsgen_error *error)
{
    char full[128];
    snprintf(full, sizeof full, "%s%s%s", section, *section ? "." : "", key);
    char *dot = strrchr(full, '.');
    bool is_source = dot && strcasecmp(dot + 1, SOURCE) == 0;
    if (is_source)
        *dot = '\0';

    struct lg_value_text bare = uncommented(value);
    const char *name = full, *figure = bare.text;
    lg_key_translate(&name, &figure);
    int index = lg_key_find(name, error);
    if (index < 0)
        return false;
    if (is_source)
        return lg_origin_parse(value, &reader->own[index], error) ||
               lg_failed_at(error, "%s: ", key);

    const struct lg_key *spec = lg_key_at((size_t)index);
    return first_time(&reader->given[index], spec->name, error) &&
           lg_panel_parse_value(reader->panel, (size_t)index,
                                spec->type == LG_TYPE_TEXT ? value : figure, error);
}

static bool read_pair(void *context, const char *section, const char *key, const char *value,
                      struct lvdsgen_error *error)
{
    struct reader *reader = context;
    const char *connector = section_label(section, "connector");
    const char *mode = section_label(section, "mode");
    bool timing = strcasecmp(section, "timing") == 0;

    if (connector)
        return lg_connector_add(reader->panel, connector, key, uncommented(value).text, error);
    if (mode)
        return read_mode_key(reader, mode, key, value, error);
    if (strcasecmp(key, SOURCE) == 0)
        return read_section_source(reader, section, value, error);
    if (timing && strcasecmp(key, "htotal") == 0)
        return read_total(&reader->htotal, key, value, error);
    if (timing && strcasecmp(key, "vtotal") == 0)
        return read_total(&reader->vtotal, key, value, error);
    if (timing && strcasecmp(key, "refresh") == 0)
        return lg_number_parse_within(uncommented(value).text, LG_HZ, 1, 1000, &reader->refresh_hz,
                                      error) ||
               lg_failed_at(error, "timing.refresh: ");
    return read_key(reader, section, key, value, error);
}

static bool settle_sources(struct reader *reader, struct lvdsgen_error *error)
{
    static const struct lg_origin unnamed = {.standing = LG_GIVEN};

    for (size_t i = 0; lg_key_at(i); i++) {
        const struct lg_origin *own = &reader->own[i], *shared = &reader->shared[i];
        if (!reader->given[i] && own->standing != LG_DEFAULT)
            return lg_bad_input(error, "%s has a source but no value", lg_key_at(i)->name);
        if (reader->given[i])
            lg_panel_set_source(reader->panel, i,
                                own->standing != LG_DEFAULT      ? own
                                : shared->standing != LG_DEFAULT ? shared
                                                                 : &unnamed);
    }
    return true;
}

/* A mode keeps what it does not give from [timing]. */
static void settle_modes(struct reader *reader)
{
    struct lvdsgen_panel *panel = reader->panel;
    for (size_t number = 0; number < panel->mode_count; number++) {
        for (size_t key = 0; lg_key_at(key); key++) {
            int offset = lg_mode_offset(key);
            if (offset >= 0 && !reader->mode_given[number][key])
                memcpy((char *)&panel->modes[number].timing + offset,
                       (char *)&panel->timing + offset, sizeof(unsigned));
        }
    }
}

static bool settle_timing(struct reader *reader, struct lvdsgen_error *error)
{
    struct lvdsgen_panel *panel = reader->panel;
    struct lg_timing *timing = &panel->timing;
    if ((reader->htotal && !lg_guess_porches(panel, &timing->h, reader->htotal, error)) ||
        (reader->vtotal && !lg_guess_porches(panel, &timing->v, reader->vtotal, error)))
        return false;
    if (reader->refresh_hz > 0 && timing->clock_hz == 0)
        lg_guess_clock(panel, reader->refresh_hz);

    const struct lg_key *key;
    for (size_t i = 0; (key = lg_key_at(i)); i++)
        if (lg_text_starts(key->name, "timing.") && key->type == LG_TYPE_UNSIGNED &&
            panel->sources[i].standing == LG_DEFAULT)
            return lg_bad_input(error, "[timing] lacks %s", lg_key_short_name(key));
    settle_modes(reader);
    return true;
}

void lg_panel_set_name(struct lvdsgen_panel *panel, const char *text, size_t length)
{
    struct lvdsgen_error unheard;
    char *clean = lg_text_decode((const uint8_t *)text, length, &unheard);
    char name[sizeof panel->name] = "";
    length = clean ? strnlen(clean, sizeof name - 1) : 0;
    while (length > 0 && (clean[length] & 0xc0) == 0x80)
        length--; /* not within a character */
    for (size_t i = 0, used = 0; i < length; i++)
        if (!iscntrl((unsigned char)clean[i]) && !strchr(";\"'", clean[i]))
            name[used++] = clean[i];
    free(clean);

    memset(panel->name, 0, sizeof panel->name);
    snprintf(panel->name, sizeof panel->name, "%s", lg_text_trim(name));
    lg_panel_set_source(panel, lg_key_of(panel, panel->name),
                        &(struct lg_origin){.standing = LG_GIVEN});
}

void lg_panel_name_after_file(struct lvdsgen_panel *panel, const char *file)
{
    if (strcmp(file, lg_input_name("-")) == 0)
        file = "unnamed";
    const char *slash = strrchr(file, '/'), *base = slash ? slash + 1 : file;
    const char *dot = strrchr(base, '.');
    lg_panel_set_name(panel, base, dot && dot > base ? (size_t)(dot - base) : strlen(base));
}

static bool read_profile(struct reader *reader, const char *text, const char *file,
                         struct lvdsgen_error *error)
{
    lg_panel_init(reader->panel);
    if (!lg_ini_parse(text, file, read_pair, reader, error))
        return false;
    if (!settle_sources(reader, error) || !settle_timing(reader, error) ||
        !lg_panel_complete(reader->panel, error))
        return lg_failed_at(error, "%s: ", file);
    if (!reader->panel->name[0])
        lg_panel_name_after_file(reader->panel, file);
    return true;
}

bool lg_profile_read(const char *text, const char *file, struct lvdsgen_panel *panel,
                     struct lvdsgen_error *error)
{
    struct reader *reader = lg_alloc(1, sizeof *reader, error);
    if (!reader)
        return false;
    reader->panel = panel;
    bool ok = read_profile(reader, text, file, error);
    free(reader);
    return ok;
}
