#include <string.h>

#include "host/panel/connector.h"
#include "host/panel/keys.h"
#include "host/panel/profile.h"

static bool is_named(const struct lg_origin *source)
{
    return source->standing == LG_STATED || lg_origin_is_doubtful(source);
}

static bool same_source(const struct lg_origin *a, const struct lg_origin *b)
{
    return a->standing == b->standing && strcmp(a->text, b->text) == 0;
}

/* The reader would take quotes or spaces off the ends of a text. */
static void write_value(FILE *out, const char *text)
{
    bool bare = !*text || (!strchr("\"' ", text[0]) && text[strlen(text) - 1] != ' ');
    const char *quote = bare ? "" : "\"";
    fprintf(out, "%s%s%s\n", quote, text, quote);
}

/* `key` is "" for a whole section. */
static void write_source(FILE *out, const char *key, const struct lg_origin *source)
{
    fprintf(out, "%s%ssource = ", key, *key ? "." : "");
    char doubted[sizeof source->text + 32];
    snprintf(doubted, sizeof doubted, "%s%s%s", lg_standing_name(source->standing),
             source->text[0] ? ": " : "", source->text);
    write_value(out, lg_origin_is_doubtful(source) ? doubted : source->text);
}

/* The source that most keys of a section share, if each has one and it saves a line; or NULL. */
static const struct lg_origin *shared_source(const struct lg_origin *sources, size_t count)
{
    const struct lg_origin *best = NULL;
    size_t most = 1;
    for (size_t i = 0; i < count; i++) {
        if (sources[i].standing == LG_DEFAULT)
            continue;
        if (!is_named(&sources[i]))
            return NULL;
        size_t uses = 0;
        for (size_t j = 0; j < count; j++)
            uses += same_source(&sources[i], &sources[j]);
        if (uses > most) {
            most = uses;
            best = &sources[i];
        }
    }
    return best;
}

static void write_section(const struct lvdsgen_panel *panel, size_t first, size_t count, FILE *out)
{
    const struct lg_origin *shared = shared_source(&panel->sources[first], count);
    bool started = false;
    for (size_t i = first; i < first + count; i++) {
        const struct lg_origin *source = &panel->sources[i];
        const struct lg_key *key = lg_key_at(i);
        if (source->standing == LG_DEFAULT)
            continue;
        if (!started) {
            fprintf(out, "%s[%.*s]\n", first ? "\n" : "", (int)strcspn(key->name, "."), key->name);
            if (shared)
                write_source(out, "", shared);
            started = true;
        }
        fprintf(out, "%s = ", lg_key_short_name(key));
        write_value(out, lg_panel_value(panel, i).text);
        if (is_named(source) && !(shared && same_source(source, shared)))
            write_source(out, lg_key_short_name(key), source);
    }
}

static void write_mode(const struct lg_mode *mode, FILE *out)
{
    fprintf(out, "\n[mode %s]\n", lg_number_format(mode->hz, LG_PLAIN).text);
    if (is_named(&mode->source))
        write_source(out, "", &mode->source);

    const struct lg_key *key;
    for (size_t i = 0; (key = lg_key_at(i)); i++)
        if (lg_mode_offset(i) >= 0)
            fprintf(out, "%s = %s\n", lg_key_short_name(key),
                    lg_key_format(key, (const char *)&mode->timing + lg_mode_offset(i)).text);
}

static void write_connectors(const struct lvdsgen_panel *panel, FILE *out)
{
    for (size_t i = 0; i < panel->pin_count;) {
        const struct lg_connector_pin *pin = &panel->pins[i];
        if (i == 0 || strcmp(pin->connector, pin[-1].connector) != 0)
            fprintf(out, "\n[connector %s]\n", pin->connector);
        struct lg_value_text label;
        i += lg_connector_run(panel, i, &label);
        fprintf(out, "%s = %s\n", label.text, pin->signal);
    }
}

void lg_profile_write(const struct lvdsgen_panel *panel, FILE *out)
{
    for (size_t first = 0, end = 0; lg_key_at(first); first = end) {
        while (lg_key_at(end) && lg_key_same_section(lg_key_at(first), lg_key_at(end)))
            end++;
        write_section(panel, first, end - first, out);
    }
    for (size_t i = 0; i < panel->mode_count; i++)
        write_mode(&panel->modes[i], out);
    write_connectors(panel, out);
}
