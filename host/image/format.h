/* A picture file format. Each is a file in this folder, and a line in file.c. */
#ifndef LG_IMAGE_FORMAT_H
#define LG_IMAGE_FORMAT_H

#include <stdio.h>

#include "host/image/image.h"

struct lg_image_format {
    const char *name;
    const char *extension; /* with its dot; NULL if the format is not written */

    /* It is given LG_MAGIC_BYTES, padded with zeros if the file is shorter. */
    bool (*recognise)(const uint8_t *bytes);
    /* What it leaves in *image is the caller's to free, after a failure too. */
    bool (*decode)(const uint8_t *bytes, size_t size, struct lvdsgen_image **image,
                   struct lvdsgen_error *error);
    /* The caller checks the file for a failed write. */
    bool (*encode)(const struct lvdsgen_image *image, FILE *file, struct lvdsgen_error *error);
};

enum {
    LG_MAGIC_BYTES = 12
};

#define LG_CUT_SHORT "the file is cut short"

extern const struct lg_image_format lg_format_png, lg_format_bmp, lg_format_jpeg, lg_format_ppm;

/* A sample from 0 to `max` as ten bits. Whole bits are repeated or dropped, not scaled. */
unsigned lg_sample_level(uint32_t sample, uint32_t max);

/* A row as R, G, B samples: one byte each, or two, high byte first, for a ten-bit picture. */
size_t lg_image_packed_size(const struct lvdsgen_image *image);
void lg_image_pack_row(const struct lvdsgen_image *image, unsigned y, uint8_t *bytes);

#endif
