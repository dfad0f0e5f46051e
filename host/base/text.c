#include "host/base/text.h"

#include <ctype.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

#include "host/base/error.h"

enum {
    BYTE_ORDER_MARK = 0xfeff,
    REPLACEMENT = 0xfffd,
    DOS_END_OF_FILE = 0x1a,
    ESCAPE = 0x1b,
    LAST_CODE = 0x10ffff,
};

const char *lg_input_name(const char *path)
{
    return strcmp(path, "-") == 0 ? "standard input" : path;
}

static bool too_large(struct lvdsgen_error *error)
{
    return lg_bad_input(error, "too large: the limit is %d MB", LG_MAX_TEXT_BYTES >> 20);
}

static uint8_t *read_stream(FILE *file, size_t *size, struct lvdsgen_error *error)
{
    struct stat status;
    if (fstat(fileno(file), &status) == 0 && status.st_size > LG_MAX_TEXT_BYTES) {
        too_large(error);
        return NULL;
    }

    /* A pipe has no size to ask for. Pages that are never written cost nothing. */
    uint8_t *bytes = lg_alloc(LG_MAX_TEXT_BYTES + 1, 1, error);
    if (!bytes)
        return NULL;
    *size = fread(bytes, 1, LG_MAX_TEXT_BYTES + 1, file);
    if (ferror(file))
        lg_error_set(error, LVDSGEN_BAD_INPUT, "cannot read: %s", strerror(errno));
    else if (*size > LG_MAX_TEXT_BYTES)
        too_large(error);
    else
        return bytes;
    free(bytes);
    return NULL;
}

uint8_t *lg_input_read(const char *path, size_t *size, struct lvdsgen_error *error)
{
    FILE *file = strcmp(path, "-") == 0 ? stdin : fopen(path, "rb");
    if (!file) {
        lg_error_set(error, LVDSGEN_BAD_INPUT, "%s: cannot read: %s", path, strerror(errno));
        return NULL;
    }
    uint8_t *bytes = read_stream(file, size, error);
    if (!bytes)
        lg_error_prepend(error, "%s: ", lg_input_name(path));
    if (file != stdin)
        fclose(file);
    return bytes;
}

struct decoder {
    const uint8_t *at, *end;
    size_t width; /* bytes in a code unit */
    bool big_endian;
};

static size_t bytes_left(const struct decoder *decoder)
{
    return (size_t)(decoder->end - decoder->at);
}

static uint32_t take_unit(struct decoder *decoder)
{
    uint32_t unit = 0;
    if (bytes_left(decoder) < decoder->width) {
        decoder->at = decoder->end;
        return 0;
    }
    for (size_t i = 0; i < decoder->width; i++)
        unit = unit << 8 | decoder->at[decoder->big_endian ? i : decoder->width - 1 - i];
    decoder->at += decoder->width;
    return unit;
}

/* Does it start with a byte-order mark or, read this way, mostly with ASCII? */
static bool reads_well(struct decoder trial)
{
    unsigned ascii = 0, units = 0;
    for (; units < 256 && bytes_left(&trial) >= trial.width; units++) {
        uint32_t unit = take_unit(&trial);
        if (units == 0 && unit == BYTE_ORDER_MARK)
            return true;
        ascii += unit > 0 && unit < 0x80;
    }
    return 3 * ascii > 2 * units;
}

static struct decoder start_decoding(const uint8_t *bytes, size_t size)
{
    for (size_t width = 4; width >= 2; width /= 2) {
        for (int big_endian = 0; big_endian <= 1; big_endian++) {
            struct decoder wide = {bytes, bytes + size, width, big_endian};
            if (reads_well(wide))
                return wide;
        }
    }
    return (struct decoder){bytes, bytes + size, 1, false};
}

static bool is_character(uint32_t code)
{
    return code <= LAST_CODE && (code < 0xd800 || code > 0xdfff);
}

/* Of its upper half, what differs from Latin-1 and can matter is the quotes and dashes. */
static uint32_t from_windows_1252(uint32_t byte)
{
    if (byte >= 0x91 && byte <= 0x97)
        return (uint32_t) "''\"\"*--"[byte - 0x91];
    return byte < 0xa0 ? REPLACEMENT : byte;
}

static uint32_t finish_utf8(struct decoder *decoder, uint32_t first)
{
    static const uint32_t least[] = {[1] = 0x80, [2] = 0x800, [3] = 0x10000};

    size_t more = first < 0xe0 ? 1 : first < 0xf0 ? 2 : 3;
    bool good = first >= 0xc0 && first < 0xf8 && bytes_left(decoder) >= more;
    uint32_t code = first & 0x3fu >> more;
    for (size_t i = 0; good && i < more; i++) {
        good = (decoder->at[i] & 0xc0) == 0x80;
        code = code << 6 | (decoder->at[i] & 0x3f);
    }
    if (!good || code < least[more] || !is_character(code))
        return from_windows_1252(first);
    decoder->at += more;
    return code;
}

static uint32_t take_character(struct decoder *decoder)
{
    uint32_t code = take_unit(decoder);
    if (decoder->width == 1)
        return code < 0x80 ? code : finish_utf8(decoder, code);

    struct decoder ahead = *decoder;
    uint32_t low = take_unit(&ahead);
    if (code >> 10 == 0xd800 >> 10 && low >> 10 == 0xdc00 >> 10) {
        *decoder = ahead;
        return 0x10000 + ((code & 0x3ff) << 10 | (low & 0x3ff));
    }
    return is_character(code) ? code : REPLACEMENT;
}

/* What was typed before a web page or a word processor improved it; 0 for nothing. */
static uint32_t plain_form(uint32_t code)
{
    static const struct {
        uint32_t first, last;
        uint8_t plain;
    } forms[] = {
        {DOS_END_OF_FILE, DOS_END_OF_FILE, 0},
        {0x0085, 0x0085, '\n'},
        {0x00a0, 0x00a0, ' '},
        {0x00ab, 0x00ab, '"'},
        {0x00ad, 0x00ad, 0}, /* soft hyphen */
        {0x00bb, 0x00bb, '"'},
        {0x00d7, 0x00d7, 'x'},
        {0x2000, 0x200a, ' '},
        {0x200b, 0x200f, 0}, /* zero width */
        {0x2010, 0x2015, '-'},
        {0x2018, 0x201b, '\''},
        {0x201c, 0x201f, '"'},
        {0x2028, 0x2029, '\n'},
        {0x202a, 0x202e, 0}, /* text direction */
        {0x202f, 0x202f, ' '},
        {0x2033, 0x2033, '"'},
        {0x205f, 0x205f, ' '},
        {0x2060, 0x2069, 0},
        {0x2212, 0x2212, '-'},
        {0x3000, 0x3000, ' '},
        {BYTE_ORDER_MARK, BYTE_ORDER_MARK, 0},
    };

    if (code >= 0xff01 && code <= 0xff5e) /* full-width ASCII */
        return code - 0xff01 + '!';
    for (size_t i = 0; i < LG_COUNT(forms) && code >= forms[i].first; i++)
        if (code <= forms[i].last)
            return forms[i].plain;
    return code;
}

static char *put_utf8(char *out, uint32_t code)
{
    static const uint8_t lead[] = {0, 0xc0, 0xe0, 0xf0};

    unsigned more = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    *out++ = (char)(lead[more] | code >> 6 * more);
    while (more-- > 0)
        *out++ = (char)(0x80 | (code >> 6 * more & 0x3f));
    return out;
}

/* After an ESC: passes the rest of a terminal's colour code, such as "[1;31m", if there is one. */
static bool skip_colour_code(struct decoder *decoder)
{
    struct decoder ahead = *decoder;
    if (take_unit(&ahead) != '[')
        return false;
    uint32_t unit = take_unit(&ahead);
    while (unit >= '0' && unit <= '?')
        unit = take_unit(&ahead);
    if (unit < '@' || unit > '~')
        return false;
    *decoder = ahead;
    return true;
}

char *lg_text_decode(const uint8_t *bytes, size_t size, struct lvdsgen_error *error)
{
    if (size > LG_MAX_TEXT_BYTES) {
        too_large(error);
        return NULL;
    }
    char *text = lg_alloc(3 * size + 1, 1, error); /* a stray byte becomes three */
    if (!text)
        return NULL;

    struct decoder decoder = start_decoding(bytes, size);
    char *out = text;
    for (uint32_t code, previous = '\n'; bytes_left(&decoder) > 0; previous = code) {
        code = take_character(&decoder);
        if (previous == 0 && code != 0) { /* zeros may pad the end */
            lg_error_set(error, LVDSGEN_BAD_INPUT, "not a text file: it holds a zero byte");
            free(text);
            return NULL;
        }
        if (code == ESCAPE && skip_colour_code(&decoder))
            continue;
        uint32_t plain = code == '\r' ? '\n' : plain_form(code);
        if (plain != 0 && !(previous == '\r' && code == '\n'))
            out = put_utf8(out, plain);
    }
    return text;
}

unsigned lg_text_guessed_line(const uint8_t *bytes, size_t size)
{
    struct decoder decoder = start_decoding(bytes, size);
    for (unsigned line = 1; decoder.width == 1 && bytes_left(&decoder) > 0;) {
        const uint8_t *first = decoder.at;
        line += take_character(&decoder) == '\n';
        if (*first >= 0x80 && decoder.at == first + 1)
            return line;
    }
    return 0;
}

char *lg_text_read(const char *path, struct lvdsgen_error *error)
{
    size_t size;
    uint8_t *bytes = lg_input_read(path, &size, error);
    if (!bytes)
        return NULL;
    char *text = lg_text_decode(bytes, size, error);
    if (!text)
        lg_error_prepend(error, "%s: ", lg_input_name(path));
    free(bytes);
    return text;
}

char *lg_text_trim(char *text)
{
    while (isspace((unsigned char)*text))
        text++;
    for (size_t length = strlen(text); length > 0 && isspace((unsigned char)text[length - 1]);)
        text[--length] = '\0';
    return text;
}

bool lg_text_starts(const char *text, const char *word)
{
    return strncasecmp(text, word, strlen(word)) == 0;
}

const char *lg_text_find(const char *text, const char *word)
{
    int first = tolower((unsigned char)word[0]);
    for (; *text; text++)
        if (tolower((unsigned char)*text) == first && lg_text_starts(text, word))
            return text;
    return first ? NULL : text;
}
