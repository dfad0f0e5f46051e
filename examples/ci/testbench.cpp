// The same check under Verilator, with no waveform: the receiver is linked into the testbench.
#include <cstdio>

#include "Vtransmitter.h"
#include "lvdsgen-receiver.h"

static const double BIT_PS = 2000;

static uint32_t rgb888(const lvdsgen_image *picture, unsigned x, unsigned y)
{
    uint32_t pixel = lvdsgen_image_pixel(picture, x, y);
    return (pixel >> 22 & 0xff) << 16 | (pixel >> 12 & 0xff) << 8 | (pixel >> 2 & 0xff);
}

static void run(const lvdsgen_image *picture, lvdsgen_receiver *receiver)
{
    Vtransmitter tx;
    for (unsigned bit = 0; bit < 7 * 26 * (2 * 20 + 3); bit++) {
        tx.bit_clk_i = 0;
        tx.eval();
        tx.even_i = rgb888(picture, tx.x_o, tx.y_o);
        tx.odd_i = rgb888(picture, tx.x_o + 1, tx.y_o);
        tx.bit_clk_i = 1;
        tx.eval();

        uint32_t pairs = tx.lvds0_d * LVDSGEN_DATA_BIT(0, 0) | tx.lvds0_clk * LVDSGEN_CLOCK_BIT(0) |
                         tx.lvds1_d * LVDSGEN_DATA_BIT(1, 0) | tx.lvds1_clk * LVDSGEN_CLOCK_BIT(1);
        lvdsgen_receiver_pairs(receiver, bit * BIT_PS, pairs);
    }
}

int main(int argc, char **argv)
{
    lvdsgen_error error = {LVDSGEN_OK, ""};
    lvdsgen_image *picture = lvdsgen_image_read(argc > 1 ? argv[1] : "picture.ppm", &error);
    lvdsgen_receiver *receiver = picture ? lvdsgen_receiver_new(2, "vesa-24", &error) : nullptr;

    if (receiver && lvdsgen_receiver_expect(receiver, picture, &error)) {
        run(picture, receiver);
        if (lvdsgen_receiver_finish(receiver, &error))
            std::printf("%u frames as expected\n", lvdsgen_receiver_frames(receiver));
        for (size_t i = 0; lvdsgen_receiver_diagnosis(receiver, i); i++)
            std::puts(lvdsgen_receiver_diagnosis(receiver, i));
    }
    if (error.status != LVDSGEN_OK)
        std::fprintf(stderr, "%s\n", error.message);
    lvdsgen_receiver_free(receiver);
    lvdsgen_image_free(picture);
    return error.status;
}
