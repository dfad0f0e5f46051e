#include "sim/wave/vcd_header.h"

#include <inttypes.h>
#include <stdlib.h>
#include <strings.h>

enum {
    DEEPEST_SCOPE = 256,
    MOST_WORDS = 8,
};

struct header {
    struct lg_scanner *scanner;
    char path[LG_LONGEST_PATH];
    size_t scope_ends[DEEPEST_SCOPE + 1];
    unsigned depth;
};

/* The words between a keyword and its $end. */
struct section {
    char text[LG_LONGEST_PATH];
    const char *words[MOST_WORDS];
    size_t count;
};

bool lg_vcd_skip_section(struct lg_scanner *scanner, struct lg_token keyword,
                         struct lvdsgen_error *error)
{
    struct lg_excerpt name = lg_token_excerpt(keyword);
    uint64_t line = scanner->line;
    for (struct lg_token token; (token = lg_scanner_next(scanner)).length > 0;)
        if (lg_token_is(token, "$end"))
            return true;
    return lg_malformed(scanner, error, "the file ends inside the %s of line %" PRIu64, name.text,
                        line);
}

static bool read_section(struct lg_scanner *scanner, const char *keyword, struct section *section,
                         struct lvdsgen_error *error)
{
    size_t used = 0;
    section->count = 0;
    for (struct lg_token token; !lg_token_is(token = lg_scanner_next(scanner), "$end");) {
        if (token.length == 0)
            return lg_malformed(scanner, error, "the file ends inside a %s", keyword);
        if (section->count == MOST_WORDS || lg_token_is(token, "$var") ||
            lg_token_is(token, "$scope"))
            return lg_malformed(scanner, error, "a %s has no $end", keyword);
        if (used + token.length >= sizeof section->text)
            return lg_malformed(scanner, error, "a %s is longer than %d characters", keyword,
                                LG_LONGEST_PATH);
        section->words[section->count++] = memcpy(section->text + used, token.text, token.length);
        used += token.length;
        section->text[used++] = '\0';
    }
    return true;
}

static bool read_timescale(struct lg_scanner *scanner, double *tick_ps, struct lvdsgen_error *error)
{
    static const struct {
        const char *name;
        double ps;
    } units[] = {{"s", 1e12}, {"ms", 1e9},  {"us", 1e6}, {"ns", 1e3},
                 {"ps", 1},   {"fs", 1e-3}, {"as", 1e-6}};

    struct section section;
    if (!read_section(scanner, "$timescale", &section, error))
        return false;
    char text[64];
    snprintf(text, sizeof text, "%.31s%.31s", section.count > 0 ? section.words[0] : "",
             section.count > 1 ? section.words[1] : "");

    char *unit;
    double count = strtod(text, &unit);
    for (size_t i = 0; i < LG_COUNT(units); i++) {
        if (count >= 1e-6 && count <= 1e9 && section.count <= 2 &&
            strcasecmp(unit, units[i].name) == 0) {
            *tick_ps = count * units[i].ps;
            return true;
        }
    }
    return lg_malformed(scanner, error, "the timescale '%s' is not a time such as '1 ps'", text);
}

/* Puts the section's words from `first` on after the open scopes. */
static bool name_in_scope(struct header *header, const struct section *section, size_t first,
                          struct lvdsgen_error *error)
{
    size_t used = header->scope_ends[header->depth];
    header->path[used] = '\0';
    for (size_t i = first; i < section->count; i++) {
        const char *word = section->words[i] + (section->words[i][0] == '\\');
        used += (size_t)snprintf(header->path + used, sizeof header->path - used, "%s%s",
                                 i == first && used > 0 ? "." : "", word);
        if (used >= sizeof header->path)
            return lg_malformed(header->scanner, error, "a name is longer than %d characters",
                                LG_LONGEST_PATH);
    }
    return true;
}

static bool enter_scope(struct header *header, struct lvdsgen_error *error)
{
    struct section section;
    if (!read_section(header->scanner, "$scope", &section, error) ||
        !name_in_scope(header, &section, 1, error))
        return false;
    if (header->depth == DEEPEST_SCOPE)
        return lg_malformed(header->scanner, error, "scopes are more than %d deep", DEEPEST_SCOPE);
    header->scope_ends[++header->depth] = strlen(header->path);
    return true;
}

/* "[3:0]" is a range, and so is "[2]" on a single bit. On a vector that picks an array's element.
 */
static void take_range(char *path, struct lg_vcd_variable *variable)
{
    variable->left = (long)variable->width - 1;
    char *bracket = strrchr(path, '[');
    if (!bracket)
        return;

    char *end;
    long left = strtol(bracket + 1, &end, 10);
    long right = *end == ':' ? strtol(end + 1, &end, 10) : left;
    unsigned long span = left > right ? (unsigned long)left - (unsigned long)right
                                      : (unsigned long)right - (unsigned long)left;
    if (strcmp(end, "]") != 0 || span + 1 != variable->width)
        return;
    *bracket = '\0';
    variable->indexed = true;
    variable->left = left;
    variable->right = right;
}

static bool declare(struct header *header, struct lg_vcd_declarations declarations,
                    struct lvdsgen_error *error)
{
    struct section section;
    if (!read_section(header->scanner, "$var", &section, error))
        return false;
    if (section.count < 4)
        return lg_malformed(header->scanner, error,
                            "a $var needs a type, a width, an identifier and a name");

    char *end;
    unsigned long width = strtoul(section.words[1], &end, 10);
    if (*end || width > INT32_MAX)
        return lg_malformed(header->scanner, error, "'%.40s' is not a width", section.words[1]);
    if (!name_in_scope(header, &section, 3, error))
        return false;

    bool has_bits =
        strncmp(section.words[0], "real", 4) != 0 && strcmp(section.words[0], "string") != 0;
    struct lg_vcd_variable variable = {
        .path = header->path,
        .depth = header->depth,
        .code = lg_vcd_code(section.words[2], strlen(section.words[2])),
        .width = has_bits ? (unsigned)width : 0,
    };
    take_range(header->path, &variable);
    return declarations.variable(declarations.context, &variable, error);
}

/* sigrok-cli and Icarus print such lines among a waveform that goes to standard output. */
static struct lg_token skip_chatter(struct lg_scanner *scanner)
{
    struct lg_token token = lg_scanner_next(scanner);
    while (lg_token_is(token, "META") || lg_token_is(token, "VCD"))
        for (uint64_t line = scanner->line; token.length > 0 && scanner->line == line;)
            token = lg_scanner_next(scanner);
    return token;
}

bool lg_vcd_read_header(struct lg_scanner *scanner, struct lg_vcd_declarations declarations,
                        double *tick_ps, struct lvdsgen_error *error)
{
    struct header header = {.scanner = scanner};
    *tick_ps = 0;
    for (bool ok = true, empty = true; ok; empty = false) {
        struct lg_token token = skip_chatter(scanner);
        if (token.length == 0)
            return lg_malformed(scanner, error,
                                empty ? "the file is empty"
                                      : "the file ends before $enddefinitions");
        if (token.text[0] != '$')
            return lg_malformed(scanner, error, "'%s' stands where %s",
                                lg_token_excerpt(token).text,
                                empty ? "a VCD file would begin with $date, $timescale or the like"
                                      : "a declaration or $enddefinitions should");

        if (lg_token_is(token, "$enddefinitions"))
            return lg_vcd_skip_section(scanner, token, error);
        if (lg_token_is(token, "$upscope") && header.depth > 0)
            header.depth--;

        if (lg_token_is(token, "$var"))
            ok = declare(&header, declarations, error);
        else if (lg_token_is(token, "$scope"))
            ok = enter_scope(&header, error);
        else if (lg_token_is(token, "$timescale"))
            ok = read_timescale(scanner, tick_ps, error);
        else
            ok = lg_vcd_skip_section(scanner, token, error);
    }
    return false;
}
