#include "host/base/error.h"
#include "host/tool/device_options.h"
#include "host/tool/panel_options.h"
#include "host/tool/station/log.h"
#include "host/tool/station/station.h"

#define DEFAULT_SEQUENCE "cosmetic"
#define DEFAULT_LOG      "inspection.csv"

static const struct option_spec options[] = {
    {"log", "FILE", "the CSV file that verdicts are added to (" DEFAULT_LOG ")", 0},
    {"operator", "NAME", "who is inspecting, for the log", 0},
    {0},
};

static bool open_station(struct playback *playback, const struct arguments *arguments,
                         struct lvdsgen_error *error)
{
    const char *log = option_text(arguments, "log"), *name = option_text(arguments, "operator");
    struct station station = {.playback = playback,
                              .logbook = {log ? log : DEFAULT_LOG, name ? name : ""}};

    if (!playback_load(playback, arguments,
                       arguments->operand ? arguments->operand : DEFAULT_SEQUENCE, error) ||
        !terminal_check(error) || !playback_connect(playback, arguments, error) ||
        !log_prepare(station.logbook.path, error))
        return false;
    if (playback->program.sequence->loop_count > 0)
        station_say(
            &station, TONE_PLAIN,
            "The sequence has loops, which are for 'lvdsgen run': here each step comes once.");

    bool ok = station_run(&station, error);
    printf("%u passed, %u failed; the log is %s\n", station.passed, station.failed,
           station.logbook.path);
    return ok;
}

static bool run(const struct arguments *arguments, struct lvdsgen_error *error)
{
    struct playback playback = {0};
    return playback_finish(&playback, open_station(&playback, arguments, error), error);
}

const struct command command_inspect = {
    .name = "inspect",
    .operands = "[SEQUENCE]",
    .summary = "an inspection station: step through patterns, mark defects, pass or fail",
    .details = "Scan or type a panel's serial number, and it is powered up with the first step of "
               "SEQUENCE (" DEFAULT_SEQUENCE "). The screen lists the keys. Each verdict is added "
               "to the log at once, and powers the panel down. --device sim needs no board.",
    .example = "lvdsgen inspect cosmetic --panel lc260wxe --log line-2.csv",
    .options = {panel_options, options, device_options, rail_order_options, panel_override_options},
    .run = run,
};
