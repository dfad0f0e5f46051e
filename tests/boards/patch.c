/*
 * patch BOARD PART WORD_HZ BITS OUTPUT: what `lvdsgen show` would hand to the loader, as a file.
 * It prints the dividers.
 */
#include <stdio.h>
#include <stdlib.h>

#include "host/board/bitstream.h"

int main(int argc, char **argv)
{
    struct lvdsgen_error error = {.message = "bad arguments"};
    struct lg_pll_setting setting;
    struct lg_bitstream bitstream = {0};
    const struct lg_board *board = argc == 6 ? lg_board_find(argv[1], &error) : NULL;

    bool ok = board &&
              lg_pll_solve(board->oscillator_hz, strtod(argv[3], NULL),
                           (unsigned)strtoul(argv[4], NULL, 10), &setting) &&
              lg_bitstream_read(&bitstream, board, argv[2], &error) &&
              lg_bitstream_patch(&bitstream, &setting, &error);
    FILE *file = ok ? fopen(argv[5], "wb") : NULL;
    if (file) {
        fwrite(bitstream.bytes, 1, bitstream.size, file);
        fclose(file);
        for (unsigned i = 0; i < LG_DIVIDER_COUNT; i++)
            printf("%u\n", setting.divider[i]);
    } else {
        fprintf(stderr, "%s\n", error.message);
    }
    free(bitstream.bytes);
    return file ? 0 : 1;
}
