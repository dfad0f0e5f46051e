/* A board's FPGA in simulation: its clocks, and a virtual panel on its pads. */
#ifndef TEST_BENCH_FPGA_H
#define TEST_BENCH_FPGA_H

#include "host/board/board.h"
#include "sim/panel/virtual_panel.h"
#include "tests/boards/bench/model.h"

/* Start as {.board = ..., .rx = true}: an empty FPGA with nothing attached. */
struct fpga {
    const struct lg_board *board;
    struct model *model; /* NULL unless it runs lvdsgen */
    struct lg_virtual_panel *panel;
    unsigned right_bus; /* its first pair; 0 for an LVDS panel */

    /* Inputs, which last across loads. */
    bool rx, lamp_failed;
    uint8_t unlock;

    struct lg_moment now;
    double due_ps, next_osc_ps, next_bit_ps, bit_ps;
    unsigned edge_divider, word_divider, word_phase;
    uint32_t pins, skipped_ticks;

    uint32_t samples[1024];
    size_t sample_count;
    struct lg_moment samples_start;
};

/* Takes the place of any earlier panel. */
bool fpga_attach(struct fpga *fpga, const struct lvdsgen_panel *profile,
                 struct lvdsgen_error *error);

/* Starts our gateware afresh, with the clocks that these dividers give. */
void fpga_start(struct fpga *fpga, const unsigned divider[LG_DIVIDER_COUNT]);
/* Its pins all fall at once. */
void fpga_stop(struct fpga *fpga);
void fpga_release(struct fpga *fpga);

void fpga_run(struct fpga *fpga, double ps);
/* Until the panel has received a whole frame that began after this call. */
bool fpga_await_frame(struct fpga *fpga, double limit_ps);
/* Brings the panel up to date. */
void fpga_flush(struct fpga *fpga);

#endif
