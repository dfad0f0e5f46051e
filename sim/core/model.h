/* The Verilated lvdsgen_sim_top, as C sees it: its ports, and a way to evaluate it. */
#ifndef LG_SIM_MODEL_H
#define LG_SIM_MODEL_H

#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

struct lg_model {
    uint8_t *ctl_step, *word_step, *ser_step; /* invert one for a pulse of its clock */
    uint8_t *rst, *tick, *locked, *lamp_ok;
    uint8_t *rx_byte, *rx_valid;
    const uint8_t *rx_ready, *tx_byte, *tx_valid;
    const uint8_t *settling, *waiting;
    const uint32_t *slots; /* three words */
    const uint32_t *pins;
};

/* NULL if there is no memory for it. */
struct lg_model *lg_model_new(void);
void lg_model_free(struct lg_model *model);
void lg_model_eval(struct lg_model *model);

#ifdef __cplusplus
}
#endif

#endif
