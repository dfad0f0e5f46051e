#include "sim/core/model.h"

#include <new>

#include "Vlvdsgen_sim_top.h"

namespace
{

struct Model : lg_model {
    VerilatedContext context;
    Vlvdsgen_sim_top top{one_thread(context)};

    Model()
    {
        ctl_step = &top.ctl_step_i;
        word_step = &top.word_step_i;
        ser_step = &top.ser_step_i;
        rst = &top.rst_i;
        tick = &top.tick_i;
        locked = &top.locked_i;
        lamp_ok = &top.lamp_ok_i;
        rx_byte = &top.rx_byte_i;
        rx_valid = &top.rx_valid_i;
        rx_ready = &top.rx_ready_o;
        tx_byte = &top.tx_byte_o;
        tx_valid = &top.tx_valid_o;
        settling = &top.settling_o;
        waiting = &top.waiting_o;
        slots = top.slots_o.data();
        pins = &top.pins_o;
        top.eval(); // the first evaluation only settles, and would lose a step
    }

    // Left alone, a context starts an idle thread for every core.
    static VerilatedContext *one_thread(VerilatedContext &context)
    {
        context.threads(1);
        return &context;
    }
};

} // namespace

lg_model *lg_model_new()
{
    try {
        return new Model;
    } catch (const std::bad_alloc &) {
        return nullptr;
    }
}

void lg_model_free(lg_model *model)
{
    delete static_cast<Model *>(model);
}

void lg_model_eval(lg_model *model)
{
    static_cast<Model *>(model)->top.eval_step();
}
