/* The gateware's end of the link, given requests that the library would never make. */
#include <string.h>

#include "tests/support/sim_bench.h"

#define NOTE     LG_NOTE_TEXT(0).address
#define NO_REPLY (-1)
#define ASK(...) ask(bench, (const uint32_t[]){__VA_ARGS__}, sizeof((uint32_t[]){__VA_ARGS__}) / 4)

static struct lg_frame_decoder reply;

/* The reply's verdict. */
static int send_bytes(struct bench *bench, const uint8_t *bytes, size_t count)
{
    struct lg_rig *rig = bench->rig;
    int verdict = NO_REPLY;

    rig->reply_count = 0;
    for (size_t i = 0; i < count; i++)
        lg_rig_send(rig, bytes[i], true);
    bench_run(bench, 0.1);
    for (size_t i = 0; i < rig->reply_count; i++)
        if (lg_frame_decode(&reply, rig->reply[i]))
            verdict = (int)(reply.words[0] >> 8 & 0xff);
    rig->reply_count = 0;
    return verdict;
}

static int ask(struct bench *bench, const uint32_t *words, size_t count)
{
    uint8_t bytes[LG_FRAME_MAX_BYTES];
    return send_bytes(bench, bytes, lg_frame_encode(words, count, bytes));
}

static uint32_t writing(uint32_t number)
{
    return number << 16 | LG_OP_WRITE;
}

static int set_up(void **state)
{
    *state = bench_new("lc260wxe", "");
    return 0;
}

static int tear_down(void **state)
{
    bench_free(*state);
    return 0;
}

static void it_says_what_it_is(void **state)
{
    struct bench *bench = *state;
    assert_int_equal(ASK(0xbeef0000 | LG_OP_READ, 0, 5), LG_REPLY_DONE);

    const uint32_t expected[] = {
        0xbeef0000,          0x5344564c, 1, 4 << 8 | 24 << 11, 12 | 24 << 5 | 22 << 10,
        12000000 | 12u << 27};
    assert_memory_equal(reply.words, expected, sizeof expected);
}

static void every_register_reads_back_its_own_bits(void **state)
{
    struct bench *bench = *state;
    uint32_t written[LG_REGISTER_COUNT], used[LG_REGISTER_COUNT] = {0}, read[LG_REGISTER_COUNT];
    struct lg_link *link = &bench->device->link;
    unsigned count = LG_COMMIT_BASE - NOTE;

    assert_ok(lg_link_read(link, NOTE, count, read, &bench_error));
    assert_memory_equal(read + NOTE, used, count * sizeof *read);

    memset(written, 0xff, sizeof written);
    assert_ok(lg_link_write(link, NOTE, count, written, &bench_error));
    assert_ok(lg_link_read(link, NOTE, count, used, &bench_error));
    assert_int_equal(used[LG_TOTAL_H.address], 0x0fffffff);
    assert_int_equal(used[LG_INTERFACE_MINI.address], 1);
    assert_int_equal(used[LG_COMMIT_BASE - 1], 0);

    for (unsigned i = 0; i < LG_REGISTER_COUNT; i++)
        written[i] = 0x7e7d7e7d ^ (i / 2 * 0x9e3779b9) ^ i % 2;
    assert_ok(lg_link_write(link, NOTE, count, written, &bench_error));
    assert_ok(lg_link_read(link, NOTE, count, read, &bench_error));
    for (unsigned i = NOTE; i < LG_COMMIT_BASE; i++)
        assert_int_equal(read[i], written[i] & used[i]);
}

static void a_short_payload_repeats(void **state)
{
    struct bench *bench = *state;

    assert_int_equal(ASK(writing(1), NOTE, 9, 0x7e), LG_REPLY_DONE);
    assert_int_equal(ASK(writing(2), NOTE + 1, 7, 1, 2, 0x7d), LG_REPLY_DONE);
    assert_int_equal(ASK(LG_OP_READ, NOTE, 10), LG_REPLY_DONE);
    const uint32_t expected[] = {0x7e, 1, 2, 0x7d, 1, 2, 0x7d, 1, 0x7e, 0};
    assert_memory_equal(reply.words + 1, expected, sizeof expected);
}

static void a_repeated_write_acts_once(void **state)
{
    struct bench *bench = *state;

    assert_int_equal(ASK(writing(7), NOTE, 1, 100), LG_REPLY_DONE);
    assert_int_equal(ASK(writing(7), NOTE, 1, 200), LG_REPLY_DONE);
    assert_int_equal(ASK(7 << 16 | LG_OP_READ, NOTE, 1), LG_REPLY_DONE);
    assert_int_equal(reply.words[1], 100);

    /* After a read, the same number is a new host's. */
    assert_int_equal(ASK(writing(7), NOTE, 1, 300), LG_REPLY_DONE);
    assert_int_equal(ASK(writing(0x8007), NOTE + 1, 1, 400), LG_REPLY_DONE);
    assert_int_equal(bench_read(bench, LG_NOTE_TEXT(0)), 300);
    assert_int_equal(bench_read(bench, LG_NOTE_TEXT(1)), 400);
}

static void a_write_that_lost_its_flag_is_not_completed_by_the_next_request(void **state)
{
    struct bench *bench = *state;
    const uint32_t request[] = {writing(99), NOTE, 1, 0x1234};
    uint8_t bytes[LG_FRAME_MAX_BYTES];

    size_t count = lg_frame_encode(request, LG_COUNT(request), bytes);
    assert_int_equal(send_bytes(bench, bytes, count - 1), NO_REPLY);
    assert_int_equal(bench_read(bench, LG_NOTE_TEXT(0)), 0);
}

static void bad_requests_are_refused_whole(void **state)
{
    struct bench *bench = *state;
    const uint32_t sizes[] = {[LG_REGION_ROWS] = 2 << 12,
                              [LG_REGION_COLUMNS] = 2 << 12,
                              [LG_REGION_CELLS] = 2 << 22,
                              [LG_REGION_LABEL] = 512};

    assert_int_equal(ASK(3, NOTE, 1, 1), LG_REPLY_BAD_REQUEST);
    assert_int_equal(ASK(writing(1), NOTE, 1), LG_REPLY_BAD_REQUEST);
    assert_int_equal(ASK(writing(1), NOTE, 1, 5, 6), LG_REPLY_BAD_REQUEST);
    assert_int_equal(ASK(writing(1), NOTE, 0x20001, 5), LG_REPLY_BAD_REQUEST);
    assert_int_equal(ASK(writing(1), 3 << 24, LG_MAX_COUNT + 1, 5), LG_REPLY_BAD_REQUEST);
    assert_int_equal(ASK(LG_OP_READ, NOTE, 0), LG_REPLY_BAD_REQUEST);
    assert_int_equal(ASK(LG_OP_READ, NOTE, 1, 5), LG_REPLY_BAD_REQUEST);

    assert_int_equal(ASK(writing(1), LG_CONTROL_BASE - 1, 3, 5), LG_REPLY_BAD_ADDRESS);
    assert_int_equal(ASK(writing(1), NOTE, 129 - NOTE, 5), LG_REPLY_BAD_ADDRESS);
    assert_int_equal(ASK(writing(1), 5 << 24, 1, 5), LG_REPLY_BAD_ADDRESS);
    assert_int_equal(ASK(LG_OP_READ, 127, 2), LG_REPLY_BAD_ADDRESS);
    for (uint32_t region = LG_REGION_ROWS; region <= LG_REGION_LABEL; region++) {
        uint32_t last = region << 24 | (sizes[region] - 1);
        assert_int_equal(ASK(LG_OP_READ, region << 24, 1), LG_REPLY_BAD_ADDRESS);
        assert_int_equal(ASK(writing(region), last, 2, 5), LG_REPLY_BAD_ADDRESS);
        assert_int_equal(ASK(writing(region), last, 1, 5), LG_REPLY_DONE);
        assert_int_equal(ASK(writing(99), region << 24 | NOTE, 1, 5), LG_REPLY_DONE);
    }
    assert_int_equal(bench_read(bench, LG_NOTE_TEXT(0)), 0);
}

static void a_pending_commit_holds_the_settings_but_not_the_power(void **state)
{
    struct bench *bench = *state;

    /* No word clock has been set, so it stays pending. */
    bench_write(bench, LG_PLANE_PAGE, 1);
    assert_int_equal(ASK(writing(1), LG_COMMIT_BASE, 1, 1), LG_REPLY_DONE);
    assert_int_equal(ASK(writing(1), LG_COMMIT_BASE, 1, 1), LG_REPLY_DONE);
    assert_int_equal(ASK(writing(2), LG_SETTINGS_BASE - 1, 2, 1), LG_REPLY_BUSY);
    assert_int_equal(ASK(writing(2), LG_REGION_CELLS << 24, 1, 1), LG_REPLY_BUSY);
    assert_int_equal(ASK(writing(2), NOTE, LG_SETTINGS_BASE - NOTE, 1), LG_REPLY_DONE);
    assert_int_equal(bench_read(bench, LG_STATUS_PENDING), 1);
    assert_int_equal(bench_read(bench, LG_TOTAL_H), 0);
    assert_int_equal(bench_read(bench, LG_STATUS_PAGE), 0);

    lg_rig_set_clocks(bench->rig, 4e6, 7);
    bench_run(bench, 0.01);
    assert_int_equal(bench_read(bench, LG_STATUS_PENDING), 0);
    assert_int_equal(bench_read(bench, LG_STATUS_PAGE), 1);
}

static void a_damaged_frame_does_nothing_and_the_next_is_heard(void **state)
{
    struct bench *bench = *state;
    uint8_t good[LG_FRAME_MAX_BYTES], bad[LG_FRAME_MAX_BYTES];
    size_t count = lg_frame_encode((uint32_t[]){writing(1), NOTE, 1, 0x7e7d0001}, 4, good);

    for (size_t at = 1; at + 1 < count; at++) {
        memcpy(bad, good, count);
        bad[at] ^= (uint8_t)(1 << at % 8);
        assert_int_equal(send_bytes(bench, bad, count), NO_REPLY);

        memcpy(bad + at, good + at + 1, count - at - 1);
        assert_int_equal(send_bytes(bench, bad, count - 1), NO_REPLY);
        assert_int_equal(send_bytes(bench, good, at), NO_REPLY);
        assert_int_equal(bench_read(bench, LG_NOTE_TEXT(0)), 0);
    }
    assert_int_equal(ASK(writing(1), NOTE), NO_REPLY);

    /* A frame that ends in the middle of an escape is not whole, though its checksum is good. */
    memcpy(bad, good, count);
    bad[count - 1] = 0x7d;
    bad[count] = 0x7e;
    assert_int_equal(send_bytes(bench, bad, count + 1), NO_REPLY);
    assert_int_equal(bench->device->link.totals.repeats, 0);
}

static void frames_are_taken_up_to_the_stated_length(void **state)
{
    struct bench *bench = *state;
    static uint32_t words[LG_FRAME_WORDS] = {LG_OP_WRITE, LG_REGION_CELLS << 24, 600};
    static uint8_t noise[3 * 4 * LG_FRAME_WORDS];

    assert_int_equal(ask(bench, words, LG_FRAME_WORDS - 1), LG_REPLY_DONE);
    assert_int_equal(ask(bench, words, LG_FRAME_WORDS), NO_REPLY);
    assert_int_equal(send_bytes(bench, noise, sizeof noise), NO_REPLY);
    assert_int_equal(ASK(LG_OP_READ, 0, 1), LG_REPLY_DONE);
}

int main(void)
{
#define TEST(name) cmocka_unit_test_setup_teardown(name, set_up, tear_down)
    const struct CMUnitTest tests[] = {
        TEST(it_says_what_it_is),
        TEST(every_register_reads_back_its_own_bits),
        TEST(a_short_payload_repeats),
        TEST(a_repeated_write_acts_once),
        TEST(a_write_that_lost_its_flag_is_not_completed_by_the_next_request),
        TEST(bad_requests_are_refused_whole),
        TEST(a_pending_commit_holds_the_settings_but_not_the_power),
        TEST(a_damaged_frame_does_nothing_and_the_next_is_heard),
        TEST(frames_are_taken_up_to_the_stated_length),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
