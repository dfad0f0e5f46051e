#include "sim/wave/scanner.h"

#include <errno.h>
#include <inttypes.h>
#include <stdarg.h>
#include <strings.h>

static void set_end(struct lg_scanner *scanner, char *end)
{
    scanner->end = end;
    end[0] = ' ';
    end[1] = 'x';
}

void lg_scanner_init(struct lg_scanner *scanner, FILE *file, const char *name)
{
    scanner->name = name;
    scanner->line = 1;
    scanner->cut_short = false;
    scanner->failure = NULL;
    scanner->file = file;
    scanner->encoding = LG_SCAN_START;
    scanner->at = scanner->buffer;
    set_end(scanner, scanner->buffer);
}

/* A byte-order mark becomes blanks. PowerShell's `>` writes UTF-16. */
static void detect_encoding(struct lg_scanner *scanner, char *bytes, size_t count)
{
    scanner->encoding = LG_SCAN_BYTES;
    if (count < 3)
        return;
    if (memcmp(bytes, "\xef\xbb\xbf", 3) == 0)
        memset(bytes, ' ', 3);
    else if (memcmp(bytes, "\xff\xfe", 2) == 0 || (bytes[0] && !bytes[1]))
        scanner->encoding = LG_SCAN_UTF16_LE;
    else if (memcmp(bytes, "\xfe\xff", 2) == 0 || (!bytes[0] && bytes[1]))
        scanner->encoding = LG_SCAN_UTF16_BE;
    else if (memcmp(bytes, "\x1f\x8b", 2) == 0)
        scanner->failure = "the file is compressed; pipe it through zcat, and read '-'";
    else if (memcmp(bytes, "PK\x03", 3) == 0)
        scanner->failure = "this is a ZIP file; convert a sigrok session with sigrok-cli -O vcd";
    else if (!bytes[0] && !bytes[1])
        scanner->failure = "this is a binary file; convert an FST waveform with fst2vcd";
}

static size_t narrow_utf16(char *bytes, size_t count, bool big_endian)
{
    for (size_t i = 0; i < count / 2; i++) {
        unsigned unit = (unsigned char)bytes[2 * i + big_endian] |
                        (unsigned)(unsigned char)bytes[2 * i + !big_endian] << 8;
        bytes[i] = (char)(unit == 0xfeff ? ' ' : unit < 0x80 ? unit : '?');
    }
    return count / 2;
}

/* Keeps what is left unread, and returns false if nothing more came. */
static bool read_more(struct lg_scanner *scanner)
{
    size_t kept = (size_t)(scanner->end - scanner->at);
    if (kept >= LG_LONGEST_TOKEN)
        scanner->failure = "a word is longer than 256 KiB";
    if (scanner->failure)
        return false;
    memmove(scanner->buffer, scanner->at, kept);

    char *fresh = scanner->buffer + kept;
    size_t count = fread(fresh, 1, LG_LONGEST_TOKEN, scanner->file);
    if (ferror(scanner->file))
        scanner->failure = strerror(errno);
    if (scanner->encoding == LG_SCAN_START)
        detect_encoding(scanner, fresh, count);
    if (scanner->encoding != LG_SCAN_BYTES)
        count = narrow_utf16(fresh, count, scanner->encoding == LG_SCAN_UTF16_BE);
    scanner->at = scanner->buffer;
    set_end(scanner, fresh + count);
    return count > 0 && !scanner->failure;
}

struct lg_token lg_scanner_refill(struct lg_scanner *scanner, uint64_t lines_skipped)
{
    bool more = true;
    char *stop = scanner->end;
    while (more && stop == scanner->end) {
        more = read_more(scanner);
        for (; scanner->at < scanner->end && lg_is_blank(*scanner->at); scanner->at++)
            lines_skipped += *scanner->at == '\n';
        for (stop = scanner->at; !lg_is_blank(*stop);)
            stop++;
    }
    if (scanner->failure)
        scanner->at = stop = scanner->end;

    struct lg_token token = {scanner->at, (size_t)(stop - scanner->at)};
    scanner->at = stop;
    if (token.length > 0) {
        scanner->line += lines_skipped;
        scanner->cut_short = !more;
    }
    return token;
}

bool lg_token_is(struct lg_token token, const char *word)
{
    return token.length == strlen(word) && strncasecmp(token.text, word, token.length) == 0;
}

struct lg_excerpt lg_token_excerpt(struct lg_token token)
{
    struct lg_excerpt excerpt = {{0}};
    for (size_t i = 0; i < token.length && i < sizeof excerpt.text - 1; i++)
        excerpt.text[i] = (char)((unsigned char)token.text[i] < 0x7f ? token.text[i] : '?');
    return excerpt;
}

void lg_scanner_report(const struct lg_scanner *scanner, struct lvdsgen_error *error,
                       const char *format, ...)
{
    char cause[512];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(cause, sizeof cause, format, arguments);
    va_end(arguments);

    lg_error_set(error, LVDSGEN_BAD_INPUT, "%s:%" PRIu64 ": %s", scanner->name, scanner->line,
                 scanner->failure ? scanner->failure : cause);
    if (scanner->cut_short && !scanner->failure)
        lg_error_append(error, "; the file is truncated in this line");
}
