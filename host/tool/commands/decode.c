#include <errno.h>
#include <limits.h>
#include <stdlib.h>

#include "host/base/text.h"
#include "host/tool/map_options.h"
#include "host/tool/panel_options.h"
#include "host/tool/report.h"
#include "sim/diagnose/receiver.h"
#include "sim/wave/capture.h"

static const struct option_spec options[] = {
    {"ports", "N", "1, 2 or 4; by default the panel's, or as many as the file has", 0},
    {"mapping", "NAME", "decode as this; by default the panel's, or the most plausible", 0},
    {"output", "FILE", "write the first wrong frame, or else the last", 'o'},
    {"expect", "IMAGE", "every frame must be this picture", 0},
    {"expect-pattern", "NAME[:KEY=VALUE,...]", "or this pattern", 0},
    {"first-frame", "N", "the frame of a moving pattern with which the capture starts (0)", 0},
    {"size", "WxH", "the picture's size, for a pattern or to cut off padding", 0},
    {"pin", "PIN=SIGNAL", "where a pin is, as in lvds0_clk=tb.tx[4]; may be repeated", 0},
    {"scope", "NAME", "look for pins only in this part of the hierarchy", 0},
    {"panel", "PANEL", "check this panel's size, wiring and limits", 0},
    {"set", "SECTION.KEY=VALUE", "override a key of the panel file; may be repeated", 0},
    {0},
};

struct job {
    const struct arguments *arguments;
    const char *name; /* of the capture */
    bool has_panel;
    struct lvdsgen_panel profile;
    struct lg_lane_map map; /* no lanes without --map */

    FILE *file;
    struct lg_pin_finder *finder;
    struct lg_vcd_reader *reader;
    uint64_t wires; /* that are read */
    struct lvdsgen_receiver *receiver;
};

static bool check_options(const struct arguments *arguments, struct lvdsgen_error *error)
{
    static const char *const rivals[][2] = {
        {"expect", "expect-pattern"}, {"map", "mapping"}, {"size", "panel"}, {"size", "expect"}};

    for (size_t i = 0; i < LG_COUNT(rivals); i++)
        if (has_option(arguments, rivals[i][0]) && has_option(arguments, rivals[i][1]))
            return lg_bad_input(error, "give --%s or --%s, not both", rivals[i][0], rivals[i][1]);
    if (has_option(arguments, "first-frame") && !has_option(arguments, "expect-pattern"))
        return lg_bad_input(error, "--first-frame needs --expect-pattern");
    const char *output = option_text(arguments, "output");
    if (output && strcmp(output, "-") == 0)
        return lg_bad_input(error, "-o needs a file: the report goes to standard output");
    return !output || lg_image_check_extension(output, error);
}

static bool parse_size(const char *text, struct lg_timing *timing, struct lvdsgen_error *error)
{
    char *end;
    unsigned long width = strtoul(text, &end, 10);
    unsigned long height = *end == 'x' || *end == 'X' ? strtoul(end + 1, &end, 10) : 0;
    if (*end || width < 1 || width > LG_MAX_AXIS || height < 1 || height > LG_MAX_AXIS)
        return lg_bad_input(error, "--size is as in 640x480, each from 1 to %d, not '%s'",
                            LG_MAX_AXIS, text);
    timing->h.active = (unsigned)width;
    timing->v.active = (unsigned)height;
    return true;
}

/* With no panel there are no limits, and the options are all that is known. */
static bool describe_link(struct job *job, struct lvdsgen_error *error)
{
    const struct arguments *arguments = job->arguments;
    struct lvdsgen_panel *profile = &job->profile;
    const char *mapping = option_text(arguments, "mapping");
    const char *size = option_text(arguments, "size");

    lg_panel_init(profile);
    profile->mapping = LG_JEIDA_18;
    if (!option_number(arguments, "ports", 1, LG_MAX_PORTS, &profile->ports, error) ||
        (mapping && !lg_mapping_parse(mapping, &profile->mapping, error)) ||
        (size && !parse_size(size, &profile->timing, error)))
        return false;
    return panel_apply_settings(arguments, "set", profile, error) &&
           (profile->interface == LG_LVDS || lg_bad_input(error, "mini-LVDS needs --panel"));
}

static bool choose_profile(struct job *job, struct lvdsgen_error *error)
{
    job->has_panel = has_option(job->arguments, "panel");
    if (job->has_panel) {
        struct lvdsgen_panel *panel = panel_from_options(job->arguments, NULL, error);
        if (!panel)
            return false;
        job->profile = *panel;
        lvdsgen_panel_free(panel);
    } else if (!describe_link(job, error)) {
        return false;
    }

    struct lg_custom_map map;
    if (!map_from_options(job->arguments, job->has_panel ? &job->profile : NULL, &map, error))
        return false;
    job->map = map_for_receiver(&map);
    if (map.lanes > 0)
        job->profile.mapping = lg_mapping_for_lanes(map.lanes);
    return true;
}

static bool open_capture(struct job *job, struct lvdsgen_error *error)
{
    const struct arguments *arguments = job->arguments;
    job->finder = lg_pin_finder_new(job->profile.interface, option_text(arguments, "scope"), error);
    if (!job->finder)
        return false;
    const char *pin;
    for (size_t i = 0; (pin = option_nth(arguments, "pin", i)); i++)
        if (!lg_pin_finder_rename(job->finder, pin, error))
            return lg_failed_at(error, "--pin: ");

    job->name = lg_input_name(arguments->operand);
    job->file = strcmp(arguments->operand, "-") == 0 ? stdin : fopen(arguments->operand, "rb");
    if (!job->file)
        return lg_bad_input(error, "%s: cannot read: %s", job->name, strerror(errno));
    return (job->reader = lg_vcd_reader_open(job->file, job->name, job->finder, error)) != NULL;
}

/* A link with no panel has no timing, so it borrows one to have the rest validated. */
static bool validate_link(struct lvdsgen_panel profile, struct lvdsgen_error *error)
{
    profile.timing =
        (struct lg_timing){.clock_hz = 65000000, .h = {1024, 24, 136, 160}, .v = {768, 3, 6, 29}};
    return lg_panel_validate(&profile, error);
}

static bool choose_wires(struct job *job, struct lvdsgen_error *error)
{
    struct lvdsgen_panel *profile = &job->profile;
    uint64_t found = lg_pin_finder_found(job->finder);
    if (!job->has_panel && !has_option(job->arguments, "ports"))
        profile->ports = lg_capture_ports(found);
    if (!job->has_panel && !validate_link(*profile, error))
        return false;

    uint64_t wanted = lg_wires_of(profile);
    if (profile->interface == LG_LVDS)
        wanted =
            (job->has_panel ? wanted : 0) | (LG_WIRE_BIT(profile->ports * LG_PAIRS_PER_PORT) - 1);
    job->wires = found & wanted;
    lg_capture_trim_profile(profile, job->wires);
    if (has_option(job->arguments, "mapping"))
        profile->options = (struct lg_options){LG_PIN_ABSENT, LG_PIN_ABSENT};

    /* A bit select pin may turn out to ask for no fifth lane. */
    struct lvdsgen_panel least = *profile;
    if (least.options.ten_bit != LG_PIN_ABSENT && lg_panel_depth(&least) == 10)
        least.mapping = LG_VESA_24;
    return lg_pin_finder_check(job->finder, lg_capture_needs(&least), job->wires, error) ||
           lg_failed_at(error, "%s: ", job->name);
}

static bool set_expectation(struct job *job, struct lvdsgen_error *error)
{
    const char *path = option_text(job->arguments, "expect");
    const char *pattern = option_text(job->arguments, "expect-pattern");
    unsigned first_frame = 0;
    if (pattern)
        return option_number(job->arguments, "first-frame", 0, INT_MAX, &first_frame, error) &&
               lg_receiver_expect_pattern(job->receiver, pattern, first_frame, error);
    if (!path)
        return true;

    struct lvdsgen_image *image = lvdsgen_image_read(path, error);
    bool ok = image && (lvdsgen_receiver_expect(job->receiver, image, error) ||
                        lg_failed_at(error, "%s: ", path));
    lvdsgen_image_free(image);
    return ok;
}

static bool expects_picture(const struct job *job)
{
    return has_option(job->arguments, "expect") || has_option(job->arguments, "expect-pattern");
}

static bool receive(struct job *job, struct lvdsgen_error *error)
{
    bool custom = job->map.lanes > 0;
    struct lg_receiver_setup setup = {
        .any_size = !job->has_panel,
        .any_mapping = !job->has_panel && !custom && !has_option(job->arguments, "mapping"),
        .map = custom ? &job->map : NULL,
        .lanes_seen = lg_capture_lanes(job->wires, &job->profile),
        /* A scope holds only a few lines, and their timing is worth checking. */
        .frame_optional =
            job->has_panel && !expects_picture(job) && !has_option(job->arguments, "output"),
    };
    return (job->receiver = lg_receiver_new(&job->profile, setup, error)) &&
           set_expectation(job, error) &&
           lg_capture_play(job->reader, job->wires, &job->profile, &job->receiver->sampler,
                           error) &&
           lg_receiver_conclude(job->receiver, error);
}

/* Returns the same for --json. */
static json_object *note_ranking(const struct lg_ranking *ranking, struct lg_sentences *notes)
{
    json_object *more = json_object_new_object();
    json_object *ranks = json_put_array(more, "ranking");
    lg_sentences_add(notes, "no --mapping was given; by %s they rank",
                     ranking->compared ? "the share of wrong bits" : "the picture's roughness");
    for (size_t i = 0; i < ranking->count; i++) {
        const struct lg_rank *rank = &ranking->ranks[i];
        lg_sentences_extend(notes, "%s %s (%.3g%s)", i ? "," : "", lg_mapping_name(rank->mapping),
                            rank->score, rank->fits_lanes ? "" : ", with an idle lane");
        json_object *entry = json_append_object(ranks);
        json_put_text(entry, "mapping", lg_mapping_name(rank->mapping));
        json_put_real(entry, "score", rank->score);
    }
    if (!lg_ranking_is_clear(ranking))
        lg_sentences_add(notes,
                         "this picture cannot tell the first two apart; the pattern 'ramps' can");
    return more;
}

static bool write_picture(struct job *job, struct lvdsgen_error *error)
{
    const char *output = option_text(job->arguments, "output");
    if (output && !job->receiver->picture)
        lg_sentences_add(&job->receiver->notes, "%s was not written", output);
    return !output || !job->receiver->picture ||
           lvdsgen_image_write(job->receiver->picture, output, error);
}

static bool print_report(struct job *job, struct lvdsgen_error *error)
{
    struct lvdsgen_receiver *receiver = job->receiver;
    struct lg_sentences *notes = &receiver->notes;
    if (receiver->panel->frames_whole == 0)
        lg_sentences_add(notes, "the file ends at line %llu, at %.6g ms",
                         (unsigned long long)lg_vcd_reader_line(job->reader),
                         receiver->sampler.now_ps / 1e9);
    if (!lg_vcd_reader_has_timescale(job->reader))
        lg_sentences_add(notes, "the file has no $timescale, and was read in nanoseconds");
    if (job->has_panel && !(job->wires & LG_PIN_WIRE(LG_PIN_SUPPLY)))
        lg_sentences_add(notes, "the file has no supply_en, so the power order was not checked");

    struct report report = {
        .subject = job->name,
        .mapping = job->map.lanes > 0                  ? "custom"
                   : job->profile.interface == LG_LVDS ? lg_mapping_name(receiver->mapping)
                                                       : lg_panel_link_name(&job->profile),
        .ports = job->profile.ports,
        .frames = receiver->panel->frames_whole,
        .findings = &receiver->panel->findings,
        .picture = receiver->picture,
        .comparison = expects_picture(job) ? &receiver->comparison : NULL,
        .diagnosis = &receiver->diagnosis,
        .notes = notes,
        .all_figures = !expects_picture(job),
    };
    if (receiver->ranking.count > 0)
        report.more = note_ranking(&receiver->ranking, notes);
    return report_print(&report, job->arguments, error);
}

static bool run(const struct arguments *arguments, struct lvdsgen_error *error)
{
    struct job job = {.arguments = arguments};
    bool ok = check_options(arguments, error) && choose_profile(&job, error) &&
              open_capture(&job, error) && choose_wires(&job, error) && receive(&job, error) &&
              write_picture(&job, error) && print_report(&job, error);

    lvdsgen_receiver_free(job.receiver);
    lg_vcd_reader_free(job.reader);
    lg_pin_finder_free(job.finder);
    if (job.file && job.file != stdin)
        fclose(job.file);
    return ok;
}

const struct command command_decode = {
    .name = "decode",
    .operands = "CAPTURE.vcd",
    .summary = "decode anyone's LVDS from a waveform, and say what is wrong with it",
    .details =
        "The file comes from a simulator or from sigrok; - is standard input. Pins are found by\n"
        "the names lvds0_clk and lvds0_d0 to lvds3_d4, in any scope, or named with --pin.\n"
        "The exit status is 1 if a pixel is wrong or a rule is broken.",
    .example = "lvdsgen decode tx.vcd --ports 1 --mapping vesa-24 --expect picture.png",
    .options = {options, map_options, report_options},
    .run = run,
};
