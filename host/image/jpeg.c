/* JPEG, through libjpeg. It is not written: a test picture must stay exact. */
#include <setjmp.h>
#include <stdio.h>
#include <string.h>

#include <jerror.h>
#include <jpeglib.h>

#include "host/base/error.h"
#include "host/image/format.h"

enum {
    MAX_SCANS = 256, /* each costs a pass over the picture; real files have about ten */
    EXIF_MARKER = JPEG_APP0 + 1,
    ORIENTATION_TAG = 0x112,
    TAG_BYTES = 12,
};

struct decoder {
    struct jpeg_decompress_struct jpeg; /* first: libjpeg's callbacks are given its address */
    struct jpeg_error_mgr errors;
    struct jpeg_progress_mgr progress;
    jmp_buf escape;
    struct lvdsgen_error *error;
};

static void give_up(j_common_ptr jpeg, const char *message)
{
    struct decoder *decoder = (struct decoder *)jpeg;
    lg_error_set(decoder->error, LVDSGEN_BAD_INPUT, "%s", message);
    longjmp(decoder->escape, 1);
}

static void on_error(j_common_ptr jpeg)
{
    char message[JMSG_LENGTH_MAX];
    jpeg->err->format_message(jpeg, message);
    give_up(jpeg, jpeg->err->msg_code == JWRN_JPEG_EOF ? LG_CUT_SHORT : message);
}

/* After most warnings libjpeg would make up the pixels that it lacks. */
static void on_message(j_common_ptr jpeg, int level)
{
    int code = jpeg->err->msg_code;
    if (level < 0 && code != JWRN_EXTRANEOUS_DATA && code != JWRN_JFIF_MAJOR)
        on_error(jpeg);
}

static void on_progress(j_common_ptr jpeg)
{
    if (((j_decompress_ptr)jpeg)->input_scan_number > MAX_SCANS)
        give_up(jpeg, "it has too many scans");
}

/* 0 past the end. */
static size_t tiff_number(const uint8_t *tiff, size_t size, size_t at, size_t bytes)
{
    size_t value = 0;
    for (size_t i = 0; i < bytes && at + bytes <= size; i++)
        value = value << 8 | tiff[at + (tiff[0] == 'M' ? i : bytes - 1 - i)];
    return value;
}

/* Exif's 1 to 8, which say how the camera was held. */
static size_t orientation(const struct jpeg_decompress_struct *jpeg)
{
    static const char magic[6] = "Exif";
    for (jpeg_saved_marker_ptr marker = jpeg->marker_list; marker; marker = marker->next) {
        if (marker->data_length < sizeof magic || memcmp(marker->data, magic, sizeof magic) != 0)
            continue;
        const uint8_t *tiff = marker->data + sizeof magic;
        size_t size = marker->data_length - sizeof magic, tags = tiff_number(tiff, size, 4, 4);
        for (size_t i = tiff_number(tiff, size, tags, 2); i-- > 0;) {
            size_t tag = tags + 2 + i * TAG_BYTES, value = tiff_number(tiff, size, tag + 8, 2);
            if (tiff_number(tiff, size, tag, 2) == ORIENTATION_TAG && value <= 8)
                return value;
        }
    }
    return 1;
}

static bool read_image(struct decoder *decoder, const uint8_t *bytes, size_t size,
                       struct lvdsgen_image **result)
{
    static const struct {
        bool transposed, from_right, from_bottom;
    } turns[] = {[2] = {0, 1, 0}, {0, 1, 1}, {0, 0, 1}, {1, 0, 0}, {1, 1, 0}, {1, 1, 1}, {1, 0, 1}};

    struct jpeg_decompress_struct *jpeg = &decoder->jpeg;
    jpeg_create_decompress(jpeg);
    jpeg->progress = &decoder->progress;
    jpeg_mem_src(jpeg, bytes, size);
    jpeg_save_markers(jpeg, EXIF_MARKER, UINT16_MAX);
    jpeg_read_header(jpeg, TRUE);
    if (jpeg->num_components == 4)
        return lg_bad_input(decoder->error, "it is CMYK; save it as RGB");

    size_t turn = orientation(jpeg);
    bool transposed = turns[turn].transposed;
    struct lvdsgen_image *image = *result =
        lg_image_new(transposed ? jpeg->image_height : jpeg->image_width,
                     transposed ? jpeg->image_width : jpeg->image_height, 8, decoder->error);
    if (!image)
        return false;

    jpeg->out_color_space = JCS_RGB;
    jpeg_start_decompress(jpeg);
    JSAMPARRAY rows =
        jpeg->mem->alloc_sarray((j_common_ptr)jpeg, JPOOL_IMAGE, 3 * jpeg->output_width, 1);
    for (unsigned v = 0; v < jpeg->output_height; v++) {
        jpeg_read_scanlines(jpeg, rows, 1);
        const JSAMPLE *rgb = rows[0];
        for (unsigned u = 0; u < jpeg->output_width; u++, rgb += 3) {
            unsigned x = transposed ? v : u, y = transposed ? u : v;
            uint32_t *row =
                lg_image_row(image, turns[turn].from_bottom ? image->height - 1 - y : y);
            row[turns[turn].from_right ? image->width - 1 - x : x] =
                lg_pixel_from_bytes(rgb[0], rgb[1], rgb[2]);
        }
    }
    return true;
}

/* Apart from decode(), because a jump back leaves this function's own variables undefined. */
static bool try_reading(struct decoder *decoder, const uint8_t *bytes, size_t size,
                        struct lvdsgen_image **image)
{
    if (setjmp(decoder->escape))
        return false;
    return read_image(decoder, bytes, size, image);
}

static bool decode(const uint8_t *bytes, size_t size, struct lvdsgen_image **image,
                   struct lvdsgen_error *error)
{
    struct decoder decoder = {.progress.progress_monitor = on_progress, .error = error};
    decoder.jpeg.err = jpeg_std_error(&decoder.errors);
    decoder.errors.error_exit = on_error;
    decoder.errors.emit_message = on_message;
    bool ok = try_reading(&decoder, bytes, size, image);
    jpeg_destroy_decompress(&decoder.jpeg);
    return ok;
}

static bool recognise(const uint8_t *bytes)
{
    return memcmp(bytes, "\xff\xd8\xff", 3) == 0;
}

const struct lg_image_format lg_format_jpeg = {"JPEG", NULL, recognise, decode, NULL};
