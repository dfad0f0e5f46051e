/* Windows bitmaps: read with a palette, run lengths or channel masks; written with 24 bits. */
#include <stdlib.h>
#include <string.h>

#include "host/base/error.h"
#include "host/image/format.h"

enum {
    FILE_HEADER = 14,
    CORE_HEADER = 12, /* OS/2's, with 16-bit sizes and three bytes a colour */
    INFO_HEADER = 40,
    HEADER_WITH_ALPHA = 56,
    MASKS_AT = FILE_HEADER + INFO_HEADER,
};

enum compression {
    NONE,
    RUNS_OF_8,
    RUNS_OF_4,
    MASKS,
};

struct bitmap {
    uint32_t width, height;
    bool top_down;
    unsigned bits; /* a pixel */
    uint32_t compression;
    uint32_t masks[4]; /* red, green, blue, alpha */
    uint32_t palette[256];
    const uint8_t *data, *end;
};

static uint32_t little_endian(const uint8_t *bytes, size_t size)
{
    uint32_t value = 0;
    while (size-- > 0)
        value = value << 8 | bytes[size];
    return value;
}

static uint64_t row_size(uint64_t width, unsigned bits)
{
    return (width * bits + 31) / 32 * 4;
}

static void read_shape(struct bitmap *bitmap, const uint8_t *header, bool core)
{
    size_t field = core ? 2 : 4;
    uint32_t height = little_endian(header + 4 + field, field);
    bitmap->width = little_endian(header + 4, field);
    bitmap->top_down = height > INT32_MAX;
    bitmap->height = bitmap->top_down ? -height : height;
    bitmap->bits = little_endian(header + 6 + 2 * field, 2);
    bitmap->compression = core ? NONE : little_endian(header + 16, 4);
}

static bool is_supported(const struct bitmap *bitmap)
{
    unsigned bits = bitmap->bits;
    switch (bitmap->compression) {
    case NONE:
        return bits == 1 || bits == 2 || bits == 4 || bits == 8 || bits == 16 || bits == 24 ||
               bits == 32;
    case RUNS_OF_8:
        return bits == 8;
    case RUNS_OF_4:
        return bits == 4;
    case MASKS:
        return bits == 16 || bits == 32;
    default:
        return false;
    }
}

static bool read_headers(struct bitmap *bitmap, const uint8_t *bytes, size_t size,
                         struct lvdsgen_error *error)
{
    if (size < FILE_HEADER + CORE_HEADER || little_endian(bytes + 10, 4) > size)
        return lg_bad_input(error, LG_CUT_SHORT);
    uint64_t data_at = little_endian(bytes + 10, 4), header = little_endian(bytes + FILE_HEADER, 4);
    bool core = header == CORE_HEADER;
    if ((!core && header < INFO_HEADER) || FILE_HEADER + header > data_at)
        return lg_bad_input(error, "its header is damaged");
    bitmap->data = bytes + data_at;
    bitmap->end = bytes + size;
    read_shape(bitmap, bytes + FILE_HEADER, core);
    if (!is_supported(bitmap))
        return lg_bad_input(error, "compression %u with %u bits a pixel is not supported",
                            bitmap->compression, bitmap->bits);

    if (bitmap->compression == MASKS) {
        if (data_at < MASKS_AT + 3 * 4)
            return lg_bad_input(error, "its channel masks are missing");
        for (size_t i = 0; i < (header >= HEADER_WITH_ALPHA ? 4u : 3u); i++)
            bitmap->masks[i] = little_endian(bytes + MASKS_AT + 4 * i, 4);
    } else {
        unsigned bits = bitmap->bits == 16 ? 5 : 8;
        for (unsigned i = 0; i < 3; i++)
            bitmap->masks[i] = ((1u << bits) - 1) << (2 - i) * bits;
    }

    const uint8_t *entry = bytes + FILE_HEADER + header;
    for (size_t i = 0; i < 256 && bitmap->data - entry >= 3; i++, entry += core ? 3 : 4)
        bitmap->palette[i] = lg_pixel_from_bytes(entry[2], entry[1], entry[0]);
    return true;
}

static unsigned masked_level(uint32_t word, uint32_t mask, unsigned if_absent)
{
    if (!mask)
        return if_absent;
    int shift = __builtin_ctz(mask);
    return lg_sample_level((word & mask) >> shift, mask >> shift);
}

static uint32_t pixel_at(const struct bitmap *bitmap, const uint8_t *row, size_t x)
{
    unsigned bits = bitmap->bits;
    const uint8_t *first = row + x * bits / 8;
    if (bits <= 8)
        return bitmap->palette[*first >> (8 - bits - x * bits % 8) & ((1u << bits) - 1)];

    uint32_t word = little_endian(first, bits / 8), pixel = 0;
    unsigned alpha = masked_level(word, bitmap->masks[3], LG_CHANNEL_MAX);
    for (size_t channel = 0; channel < 3; channel++)
        pixel = pixel << LG_CHANNEL_BITS |
                masked_level(word, bitmap->masks[channel], 0) * alpha / LG_CHANNEL_MAX;
    return pixel;
}

static void put(const struct bitmap *bitmap, struct lvdsgen_image *image, size_t x, size_t row,
                uint32_t pixel)
{
    if (x < image->width && row < image->height)
        lg_image_row(image, (unsigned)(bitmap->top_down ? row : image->height - 1 - row))[x] =
            lg_pixel_at_depth(pixel, image->depth);
}

/* Pairs of a count and a value. A count of 0 makes the value an escape, or a count of literals. */
static bool read_runs(const struct bitmap *bitmap, struct lvdsgen_image *image,
                      struct lvdsgen_error *error)
{
    enum {
        END_OF_ROW,
        END_OF_PICTURE,
        MOVE,
    };
    size_t x = 0, row = 0;
    for (const uint8_t *at = bitmap->data; bitmap->end - at >= 2;) {
        size_t count = *at++, value = *at++;
        size_t following = count || value < MOVE ? 0
                           : value == MOVE       ? 2
                                                 : (value * bitmap->bits + 15) / 16 * 2;
        if (following > (size_t)(bitmap->end - at))
            break;
        if (count) {
            for (size_t i = 0; i < count && x < image->width; i++)
                put(bitmap, image, x++, row, pixel_at(bitmap, at - 1, i % (8 / bitmap->bits)));
        } else if (value == END_OF_ROW) {
            x = 0;
            row++;
        } else if (value == END_OF_PICTURE) {
            return true;
        } else if (value == MOVE) {
            x += at[0];
            row += at[1];
        } else {
            for (size_t i = 0; i < value; i++)
                put(bitmap, image, x++, row, pixel_at(bitmap, at, i));
        }
        at += following;
    }
    return row >= image->height || lg_bad_input(error, LG_CUT_SHORT);
}

static bool decode(const uint8_t *bytes, size_t size, struct lvdsgen_image **image,
                   struct lvdsgen_error *error)
{
    struct bitmap bitmap = {0};
    if (!read_headers(&bitmap, bytes, size, error) ||
        !lg_image_check_size(bitmap.width, bitmap.height, error))
        return false;
    bool runs = bitmap.compression == RUNS_OF_8 || bitmap.compression == RUNS_OF_4;
    uint64_t stride = row_size(bitmap.width, bitmap.bits);
    if (!runs && stride * bitmap.height > (uint64_t)(bitmap.end - bitmap.data))
        return lg_bad_input(error, LG_CUT_SHORT);

    unsigned depth = __builtin_popcount(bitmap.masks[1]) == 8 ? 8 : 10;
    *image = lg_image_new(bitmap.width, bitmap.height, depth, error);
    if (!*image)
        return false;
    if (runs)
        return read_runs(&bitmap, *image, error);
    for (size_t row = 0; row < bitmap.height; row++)
        for (size_t x = 0; x < bitmap.width; x++)
            put(&bitmap, *image, x, row, pixel_at(&bitmap, bitmap.data + row * stride, x));
    return true;
}

static void write_word(uint32_t word, FILE *file)
{
    for (int shift = 0; shift < 32; shift += 8)
        putc((int)(word >> shift & 0xff), file);
}

static bool encode(const struct lvdsgen_image *image, FILE *file, struct lvdsgen_error *error)
{
    uint32_t stride = (uint32_t)row_size(image->width, 24), data_size = stride * image->height;
    uint8_t *buffer = lg_alloc(stride, 1, error);
    if (!buffer)
        return false;

    uint32_t planes_and_bits = 1 | 24 << 16;
    const uint32_t headers[(MASKS_AT - 2) / 4] = {
        MASKS_AT + data_size, 0,    MASKS_AT,  INFO_HEADER, image->width, image->height,
        planes_and_bits,      NONE, data_size,
    };
    fputs("BM", file);
    for (size_t i = 0; i < LG_COUNT(headers); i++)
        write_word(headers[i], file);
    for (unsigned y = image->height; y-- > 0;) {
        const uint32_t *row = lg_image_row(image, y);
        for (unsigned i = 0; i < 3 * image->width; i++)
            buffer[i] = (uint8_t)(lg_pixel_channel(row[i / 3], 2 - i % 3) >> 2);
        fwrite(buffer, 1, stride, file);
    }
    free(buffer);
    return true;
}

static bool recognise(const uint8_t *bytes)
{
    return memcmp(bytes, "BM", 2) == 0;
}

const struct lg_image_format lg_format_bmp = {"BMP", ".bmp", recognise, decode, encode};
