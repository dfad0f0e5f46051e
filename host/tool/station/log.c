#include "host/tool/station/log.h"

#include <errno.h>
#include <fcntl.h>
#include <libgen.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "host/base/error.h"

/* In the order of enum log_column. */
#define HEADER                                                                                     \
    "time,serial,verdict,defect_count,defects,steps_seen,steps,seconds,panel,sequence,operator,"   \
    "device,note"
#define BYTE_ORDER_MARK "\xef\xbb\xbf"

/* A spreadsheet takes a field for a formula by its first character, unless an apostrophe leads. */
static void put_field(FILE *out, const char *text)
{
    const char *first = text + strspn(text, " ");
    bool formula = *first && strchr("=+-@\t\r", *first);
    bool quoted = formula || strpbrk(text, ",;\"\t\r\n");

    fputs(formula ? "\"'" : quoted ? "\"" : "", out);
    for (; *text; text++) {
        if (*text == '"')
            fputc('"', out);
        fputc(*text, out);
    }
    fputs(quoted ? "\"" : "", out);
}

static void put_row(FILE *out, const char *const row[LOG_COLUMN_COUNT])
{
    for (size_t column = 0; column < LOG_COLUMN_COUNT; column++) {
        put_field(out, row[column]);
        fputs(column + 1 < LOG_COLUMN_COUNT ? "," : "\r\n", out);
    }
}

/* What is missing of the header; NULL if the file has another. A spreadsheet may have saved it. */
static const char *rest_of_header(FILE *file)
{
    char line[2 * sizeof HEADER] = "";
    const char *at = line, *end = line + fread(line, 1, sizeof line - 1, file);
    const char *wanted = HEADER;

    if (strncmp(at, BYTE_ORDER_MARK, strlen(BYTE_ORDER_MARK)) == 0)
        at += strlen(BYTE_ORDER_MARK);
    for (; at < end && (*at == '"' || (*wanted && *at == *wanted)); at++)
        wanted += *at != '"';
    return at == end || (!*wanted && (*at == '\r' || *at == '\n')) ? wanted : NULL;
}

/* What a power cut left of a row is kept, and made into a row with every column. */
static void mend_last_row(FILE *file, FILE *out)
{
    if (fseek(file, -1, SEEK_END) == 0 && getc(file) == '\n')
        return;

    bool in_quotes = false;
    size_t column = 0;
    int last = 0;
    rewind(file);
    for (int c; (c = getc(file)) != EOF; last = c) {
        in_quotes ^= c == '"';
        if (!in_quotes)
            column = c == '\n' ? 0 : column + (c == ',');
    }

    if (in_quotes)
        fputc('"', out);
    while (++column < LOG_COLUMN_COUNT)
        fputs(column == LOG_NOTE ? ",torn: this row was cut short" : ",", out);
    fputs(last == '\r' && !in_quotes ? "\n" : "\r\n", out);
}

/* A new file's name is on the disk only once its folder is. Not every file system can do this. */
static void sync_folder(const char *path)
{
    char copy[PATH_MAX];
    snprintf(copy, sizeof copy, "%s", path);
    int folder = open(dirname(copy), O_RDONLY | O_CLOEXEC);
    if (folder >= 0) {
        fsync(folder);
        close(folder);
    }
}

static bool cannot_write(struct lvdsgen_error *error)
{
    return lg_bad_input(error, "cannot write: %s", strerror(errno));
}

static bool write_durably(int file, off_t old_size, const char *bytes, size_t size,
                          struct lvdsgen_error *error)
{
    ssize_t written = 0;
    for (; size > 0 && (written = write(file, bytes, size)) > 0; bytes += written)
        size -= (size_t)written;
    if (size == 0 && fsync(file) == 0)
        return true;
    cannot_write(error);
    if (ftruncate(file, old_size) != 0)
        lg_error_append(error, "; its last line is torn");
    return false;
}

static bool add(FILE *file, const char *path, const char *const *row, struct lvdsgen_error *error)
{
    struct stat status;
    if (fcntl(fileno(file), F_SETLKW, &(struct flock){.l_type = F_WRLCK}) != 0 && errno != ENOLCK)
        return cannot_write(error);
    if (fstat(fileno(file), &status) != 0 || !S_ISREG(status.st_mode))
        return lg_bad_input(error, "a log must be a plain file");
    const char *missing = rest_of_header(file);
    if (!missing)
        return lg_bad_input(error, "this is not a station's log, whose first line is\n  " HEADER
                                   "\nIt was left as it is; name another with --log");

    char *bytes = NULL;
    size_t size = 0;
    FILE *out = open_memstream(&bytes, &size);
    if (!out)
        return cannot_write(error);
    if (*missing)
        fprintf(out, "%s\r\n", missing);
    else
        mend_last_row(file, out);
    if (row)
        put_row(out, row);

    bool ok = fclose(out) == 0 ? write_durably(fileno(file), status.st_size, bytes, size, error)
                               : cannot_write(error);
    free(bytes);
    if (status.st_size == 0)
        sync_folder(path);
    return ok;
}

bool log_append(const char *path, const char *const row[LOG_COLUMN_COUNT],
                struct lvdsgen_error *error)
{
    FILE *file = fopen(path, "a+e");
    bool ok = file ? add(file, path, row, error) : cannot_write(error);
    if (file)
        fclose(file);
    return ok || lg_failed_at(error, "%s: ", path);
}

bool log_prepare(const char *path, struct lvdsgen_error *error)
{
    return log_append(path, NULL, error);
}
