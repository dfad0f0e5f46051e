/* board_bench.v, Verilated once for each board, behind a C interface. */
#ifndef TEST_BENCH_MODEL_H
#define TEST_BENCH_MODEL_H

#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#define MODEL_TICK_PS 1e7 /* how long a "millisecond" takes */

enum model_jtag {
    MODEL_TCK = 1,
    MODEL_TDI = 2,
    MODEL_ER1 = 4,
    MODEL_CAPTURE = 8,
    MODEL_SHIFT = 16,
};

struct model {
    void (*eval)(struct model *self);
    void (*free)(struct model *self);
    uint8_t *osc, *edge_clk, *word_clk, *unlock, *lamp_ok, *rx, *jtag;
    const uint8_t *tx, *tdo;
    const uint32_t *pairs, *pins, *skipped_ticks, *bus_writes;
};

struct model *model_ecp5_evn_new(void);
struct model *model_ulx3s_new(void);

#ifdef __cplusplus
}
#endif

#endif
