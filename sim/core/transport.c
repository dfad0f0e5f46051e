#include "sim/core/transport.h"

#include <string.h>

#include "host/base/error.h"
#include "host/board/board.h"
#include "host/link/registers.h"
#include "host/panel/panel.h"

enum {
    BULK_BYTES = 1024,
    REPLY_CYCLES = LG_MAX_COUNT + 64, /* the longest that the link works on one request */
};

/* What the core's clock monitor can count, with room to spare. */
#define MIN_WORD_HZ 2e6
#define MAX_WORD_HZ 350e6

static void measure_clocks(struct lg_sim_transport *self)
{
    for (unsigned cycle = 0; cycle < 2 * LG_RIG_WINDOW + 16; cycle++)
        lg_rig_cycle(self->rig, true);
    self->clocks_paused = false;
}

/*
 * Loading a whole picture takes millions of cycles. With the panel off nobody can miss the video
 * clocks, so they stand still meanwhile, which is several times quicker.
 */
static bool send(struct lg_transport *transport, const uint8_t *bytes, size_t count,
                 struct lvdsgen_error *error)
{
    struct lg_sim_transport *self = (struct lg_sim_transport *)transport;
    (void)error;

    self->bulk = count > BULK_BYTES && !self->rig->never_skip &&
                 !(self->rig->pins & LG_PIN_BIT(LG_PIN_SUPPLY));
    self->clocks_paused |= self->bulk;
    for (size_t i = 0; i < count; i++)
        lg_rig_send(self->rig, bytes[i], !self->bulk);
    return true;
}

static bool receive(struct lg_transport *transport, uint8_t *bytes, size_t room, size_t *count,
                    unsigned timeout_ms, struct lvdsgen_error *error)
{
    struct lg_sim_transport *self = (struct lg_sim_transport *)transport;
    struct lg_rig *rig = self->rig;
    (void)timeout_ms, (void)error;

    for (unsigned cycle = 0; cycle < REPLY_CYCLES && rig->reply_count == 0; cycle++)
        lg_rig_cycle(rig, !self->bulk);

    *count = rig->reply_count < room ? rig->reply_count : room;
    memcpy(bytes, rig->reply, *count);
    rig->reply_count -= *count;
    memmove(rig->reply, rig->reply + *count, rig->reply_count);
    return true;
}

static bool wait(struct lg_transport *transport, unsigned ms, struct lvdsgen_error *error)
{
    struct lg_sim_transport *self = (struct lg_sim_transport *)transport;
    (void)error;

    if (self->clocks_paused)
        measure_clocks(self);
    lg_rig_wait(self->rig, ms);
    return true;
}

/* A board would reload its FPGA here, so the core is reset, and owes the off-time afresh. */
static bool set_clock(struct lg_transport *transport, const struct lvdsgen_panel *panel,
                      struct lvdsgen_error *error)
{
    struct lg_sim_transport *self = (struct lg_sim_transport *)transport;
    double word_hz = lg_panel_word_hz(panel);

    if (transport->board && !lg_board_word_clock(transport->board, panel, &word_hz, error))
        return false;
    if (word_hz < MIN_WORD_HZ || word_hz > MAX_WORD_HZ)
        return lg_bad_input(error, "%s: a port's clock is %g MHz; the gateware takes %g to %g MHz",
                            panel->name, word_hz / 1e6, MIN_WORD_HZ / 1e6, MAX_WORD_HZ / 1e6);

    lg_rig_set_clocks(self->rig, word_hz, panel->interface == LG_MINI_LVDS ? 8 : 7);
    lg_rig_reset(self->rig);
    measure_clocks(self);
    return true;
}

static void leave_open(struct lg_transport *transport)
{
    (void)transport;
}

void lg_sim_transport_init(struct lg_sim_transport *self, struct lg_rig *rig,
                           const struct lg_board *board)
{
    *self = (struct lg_sim_transport){
        .transport = {.name = "simulator",
                      .board = board,
                      .send = send,
                      .receive = receive,
                      .wait = wait,
                      .set_clock = set_clock,
                      .close = leave_open,
                      .simulated = true},
        .rig = rig,
    };
}
