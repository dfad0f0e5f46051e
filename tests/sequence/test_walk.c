#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

#include <cmocka.h>

#include "host/sequence/walk.h"

#define STEP(name) "step " name "; pattern bars; wait 0.1\n"

/* The names of the steps taken, with '|' where a limit ended a loop. */
static void assert_order(const char *text, struct lg_walk walk, const char *expected)
{
    struct lvdsgen_error error;
    struct lg_sequence *sequence =
        lg_sequence_parse((const uint8_t *)text, strlen(text), "test", &error);
    assert_non_null(sequence);

    char order[64] = "";
    size_t length = 0;
    double now = 0;
    walk.sequence = sequence;
    while (length + 2 < sizeof order) {
        const struct lg_step *step = lg_walk_next(&walk, now);
        if (walk.cut)
            order[length++] = '|';
        if (!step)
            break;
        order[length++] = step->name[0];
        now += step->seconds;
    }
    assert_string_equal(order, expected);
    lg_sequence_free(sequence);
}

static const struct lg_walk unlimited;

static void counted_loops(void **state)
{
    (void)state;
    assert_order(STEP("a") STEP("b"), unlimited, "ab");
    assert_order(STEP("a") "repeat 3\n" STEP("b") STEP("c") "end\n" STEP("d"), unlimited,
                 "abcbcbcd");
    assert_order("repeat 1\n" STEP("a") "end; repeat 2 times\n" STEP("b") "end", unlimited, "abb");
}

static void nested_loops_that_share_an_end(void **state)
{
    (void)state;
    assert_order("repeat 2; repeat 3\n" STEP("a") "end\n" STEP("b") "end", unlimited, "aaabaaab");
    assert_order("repeat 2\n" STEP("a") "repeat 3\n" STEP("b") "end; end", unlimited, "abbbabbb");
    assert_order("repeat 2; repeat 3\n" STEP("a") "end; end", unlimited, "aaaaaa");
}

static void a_timed_loop_finishes_its_pass(void **state)
{
    (void)state;
    assert_order("repeat 1 s\n" STEP("a") "end", unlimited, "aaaaaaaaaa");
    assert_order("repeat for 300 ms\n" STEP("a") STEP("b") "end", unlimited, "abab");
    assert_order("repeat 2\n" STEP("a") "repeat 0.2 s\n" STEP("b") "end; end", unlimited, "abbabb");
}

static void limits_end_loops(void **state)
{
    (void)state;
    struct lg_walk two_passes = {.max_passes = 2}, five_steps = {.max_taken = 5};
    assert_order("repeat forever\n" STEP("a") "end\n" STEP("b"), two_passes, "aa|b");
    assert_order("repeat 2\n" STEP("a") "end", two_passes, "aa");
    assert_order("repeat forever; repeat 4\n" STEP("a") "end; end\n" STEP("b"), five_steps,
                 "aaaaa|b");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(counted_loops),
        cmocka_unit_test(nested_loops_that_share_an_end),
        cmocka_unit_test(a_timed_loop_finishes_its_pass),
        cmocka_unit_test(limits_end_loops),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
