#include "host/board/bitstream.h"

#include <errno.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "host/base/error.h"

enum {
    MAX_FILE_BYTES = 8 << 20, /* three times the largest ECP5's */
    DIVIDER_BITS = 7,
    MAX_WORDS = 2 * LG_DIVIDER_COUNT,
    FRAME_TAIL_BYTES = 3, /* a checksum and a pad */
    CRC_POLYNOMIAL = 0x8005,
};

/* Finding the file */

static void program_folder(char folder[PATH_MAX])
{
    ssize_t length = readlink("/proc/self/exe", folder, PATH_MAX - 1);
    folder[length > 0 ? length : 0] = '\0';
    char *slash = strrchr(folder, '/');
    if (slash)
        *slash = '\0';
}

static bool find_file(char *path, size_t room, const char *name, struct lvdsgen_error *error)
{
    char program[PATH_MAX];
    program_folder(program);
    const char *chosen = getenv("LVDSGEN_BITSTREAMS");
    const char *const folders[][2] = {
        {chosen && *chosen ? chosen : program, ""},
        {program, "/../share/lvdsgen"},
        {"/usr/local", "/share/lvdsgen"},
        {"/usr", "/share/lvdsgen"},
    };

    for (size_t i = 0; i < (chosen && *chosen ? 1 : LG_COUNT(folders)); i++) {
        snprintf(path, room, "%s%s/%s", folders[i][0], folders[i][1], name);
        if (access(path, F_OK) == 0)
            return true;
    }
    return lg_device_fault(error, "there is no bitstream %s/%s", folders[0][0], name);
}

static bool read_file(struct lg_bitstream *bitstream, FILE *file, struct lvdsgen_error *error)
{
    struct stat status;
    if (!file || fstat(fileno(file), &status) != 0)
        return lg_device_fault(error, "cannot read: %s", strerror(errno));
    if (!S_ISREG(status.st_mode) || status.st_size > MAX_FILE_BYTES)
        return lg_device_fault(error, "not a bitstream");
    bitstream->bytes = lg_alloc((size_t)status.st_size, 1, error);
    if (!bitstream->bytes)
        return false;
    bitstream->size = fread(bitstream->bytes, 1, (size_t)status.st_size, file);
    return true;
}

bool lg_bitstream_read(struct lg_bitstream *bitstream, const struct lg_board *board,
                       const char *part, struct lvdsgen_error *error)
{
    char name[64], path[PATH_MAX + 128];
    snprintf(name, sizeof name, "%s/%s.bit", board->name, part);
    *bitstream = (struct lg_bitstream){0};
    if (!find_file(path, sizeof path, name, error))
        return false;

    FILE *file = fopen(path, "rb");
    bool ok = read_file(bitstream, file, error) || lg_failed_at(error, "%s: ", path);
    if (file)
        fclose(file);
    return ok;
}

/* Reading its map */

struct map {
    uint8_t *frames;
    size_t frame_count, frame_bytes;
    struct {
        size_t divider, offsets[DIVIDER_BITS];
    } words[MAX_WORDS];
    size_t word_count;
};

static void read_comment(struct map *map, const char *comment)
{
    if (sscanf(comment, "lvdsgen frames: %5zu %3zu", &map->frame_count, &map->frame_bytes) == 2 ||
        map->word_count == MAX_WORDS)
        return;
    size_t *at = map->words[map->word_count].offsets;
    if (sscanf(comment, "lvdsgen divider: %1zu %9zu %9zu %9zu %9zu %9zu %9zu %9zu",
               &map->words[map->word_count].divider, &at[0], &at[1], &at[2], &at[3], &at[4], &at[5],
               &at[6]) == 1 + DIVIDER_BITS)
        map->word_count++;
}

static size_t frame_stride(const struct map *map)
{
    return map->frame_bytes + FRAME_TAIL_BYTES;
}

static bool places_every_divider(const struct map *map)
{
    unsigned placed = 0;
    if (map->frame_count > UINT16_MAX || map->frame_bytes > UINT8_MAX)
        return false;
    for (size_t i = 0; i < map->word_count; i++) {
        if (map->words[i].divider >= LG_DIVIDER_COUNT)
            return false;
        placed |= 1U << map->words[i].divider;
        for (unsigned bit = 0; bit < DIVIDER_BITS; bit++) {
            size_t byte = map->words[i].offsets[bit] / 8;
            if (byte / frame_stride(map) >= map->frame_count ||
                byte % frame_stride(map) >= map->frame_bytes)
                return false;
        }
    }
    return placed == (1U << LG_DIVIDER_COUNT) - 1;
}

static bool read_map(struct map *map, const struct lg_bitstream *bitstream,
                     struct lvdsgen_error *error)
{
    /* The header is ff 00, then strings, then ff. */
    uint8_t *bytes = bitstream->bytes;
    size_t size = bitstream->size, at = 2;
    while (at < size && bytes[at] != 0xff && memchr(bytes + at, '\0', size - at)) {
        read_comment(map, (const char *)bytes + at);
        at += strlen((const char *)bytes + at) + 1;
    }
    if (!places_every_divider(map))
        return lg_device_fault(error, "the bitstream does not say where its PLLs are");

    /* LSC_PROG_INCR_RTI, with a checksum and one pad byte after each frame. */
    const uint8_t command[] = {0x82, 0x91, (uint8_t)(map->frame_count >> 8),
                               (uint8_t)map->frame_count};
    for (; at + sizeof command + map->frame_count * frame_stride(map) <= size; at++) {
        if (memcmp(bytes + at, command, sizeof command) == 0) {
            map->frames = bytes + at + sizeof command;
            return true;
        }
    }
    return lg_device_fault(error, "the bitstream is cut short, or compressed");
}

/* Patching */

/* The checksum is linear, so it changes by the checksum of the one bit that changes. */
static void flip_bit(const struct map *map, size_t offset)
{
    size_t within = offset % (8 * frame_stride(map));
    uint8_t *frame = map->frames + (offset - within) / 8;
    unsigned change = CRC_POLYNOMIAL;
    for (size_t later = within + 1; later < 8 * map->frame_bytes; later++)
        change = change << 1 ^ (change & 0x8000 ? CRC_POLYNOMIAL : 0);

    frame[within / 8] ^= (uint8_t)(0x80 >> within % 8);
    frame[map->frame_bytes] ^= (uint8_t)(change >> 8);
    frame[map->frame_bytes + 1] ^= (uint8_t)change;
}

bool lg_bitstream_patch(struct lg_bitstream *bitstream, const struct lg_pll_setting *setting,
                        struct lvdsgen_error *error)
{
    struct map map = {0};
    if (!read_map(&map, bitstream, error))
        return false;

    for (size_t i = 0; i < map.word_count; i++) {
        unsigned word = setting->divider[map.words[i].divider] - 1;
        for (unsigned bit = 0; bit < DIVIDER_BITS; bit++) {
            size_t offset = map.words[i].offsets[bit];
            if (((unsigned)map.frames[offset / 8] >> (7 - offset % 8) ^ word >> bit) & 1)
                flip_bit(&map, offset);
        }
    }
    return true;
}
