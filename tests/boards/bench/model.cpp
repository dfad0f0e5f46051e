// The build defines BENCH, the Verilated class, and MODEL_NEW, and includes the class's header.
#include "tests/boards/bench/model.h"

namespace
{

struct Context : VerilatedContext {
    Context()
    {
        threads(1);
    }
};

struct Model : model {
    Context context;
    BENCH top{&context};

    Model()
        : model{[](model *self) { static_cast<Model *>(self)->top.eval_step(); },
                [](model *self) { delete static_cast<Model *>(self); }}
    {
        osc = &top.osc_i;
        edge_clk = &top.edge_clk_i;
        word_clk = &top.word_clk_i;
        unlock = &top.unlock_i;
        lamp_ok = &top.lamp_ok_i;
        rx = &top.rx_i;
        jtag = &top.jtag_i;
        tx = &top.tx_o;
        tdo = &top.tdo_o;
        pairs = &top.pairs_o;
        pins = &top.pins_o;
        skipped_ticks = &top.skipped_ticks_o;
        bus_writes = &top.bus_writes_o;
    }
};

} // namespace

model *MODEL_NEW()
{
    return new Model;
}
