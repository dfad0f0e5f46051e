#include "sim/diagnose/receiver.h"

#include <stdlib.h>
#include <string.h>

#include "host/pattern/pattern.h"
#include "host/scene/scene.h"
#include "sim/diagnose/diagnose.h"
#include "sim/panel/lvds_panel.h"
#include "sim/panel/mini/mini_panel.h"

static bool is_lvds(const struct lvdsgen_receiver *receiver)
{
    return receiver->profile.interface == LG_LVDS;
}

static bool has_violation(const struct lvdsgen_receiver *receiver, const char *rule)
{
    return lg_find_violation(&receiver->panel->findings, rule) != NULL;
}

static bool same_size(const struct lvdsgen_image *a, const struct lvdsgen_image *b)
{
    return a->width == b->width && a->height == b->height;
}

/* `*copy` may be NULL, and is reused if it can be. */
static bool copy_image(struct lvdsgen_image **copy, const struct lvdsgen_image *image,
                       struct lvdsgen_error *error)
{
    if (!*copy || !same_size(*copy, image)) {
        lvdsgen_image_free(*copy);
        if (!(*copy = lg_image_new(image->width, image->height, image->depth, error)))
            return false;
    }
    (*copy)->depth = image->depth;
    memcpy((*copy)->pixels, image->pixels,
           (size_t)image->width * image->height * sizeof *image->pixels);
    return true;
}

/* What is expected */

static bool start_recording(struct lvdsgen_receiver *receiver, struct lvdsgen_error *error)
{
    if (is_lvds(receiver) && !receiver->recording)
        return (receiver->recording = lg_recording_new(&receiver->profile, error)) != NULL;
    return true;
}

bool lvdsgen_receiver_expect(struct lvdsgen_receiver *receiver, const struct lvdsgen_image *image,
                             struct lvdsgen_error *error)
{
    const struct lg_timing *timing = &receiver->profile.timing;
    if (image->width > LG_MAX_AXIS || image->height > LG_MAX_AXIS)
        return lg_bad_input(error, "the picture is %u x %u; a frame is at most %d pixels a side",
                            image->width, image->height, LG_MAX_AXIS);
    if (!receiver->setup.any_size &&
        (image->width != timing->h.active || image->height != timing->v.active))
        return lg_bad_input(error, "the picture is %u x %u, but %s is %u x %u", image->width,
                            image->height, receiver->profile.name, timing->h.active,
                            timing->v.active);
    if (receiver->setup.any_size)
        lg_lvds_panel_hint_size(receiver->panel, image->width, image->height);
    return copy_image(&receiver->expected, image, error) && start_recording(receiver, error);
}

/* A pattern depends on the size and the depth, and either may be known only from the signal. */
static bool make_scene(struct lvdsgen_receiver *receiver, unsigned width, unsigned height,
                       enum lg_mapping mapping, struct lvdsgen_error *error)
{
    struct lvdsgen_panel panel = receiver->profile;
    panel.timing.h.active = width;
    panel.timing.v.active = height;
    panel.mapping = mapping;

    lvdsgen_scene_free(receiver->scene);
    lvdsgen_image_free(receiver->expected);
    receiver->scene = lvdsgen_scene_from_pattern(&panel, receiver->pattern, error);
    receiver->expected = receiver->scene
                             ? lvdsgen_scene_render(receiver->scene, receiver->first_frame, error)
                             : NULL;
    return receiver->expected != NULL;
}

bool lg_receiver_expect_pattern(struct lvdsgen_receiver *receiver, const char *pattern,
                                unsigned first_frame, struct lvdsgen_error *error)
{
    const struct lvdsgen_panel *profile = &receiver->profile;
    struct lg_pattern_call call;
    if (!lg_pattern_parse(pattern, lg_panel_depth(profile), &call, error))
        return false;
    receiver->pattern = pattern;
    receiver->first_frame = first_frame;
    return (profile->timing.h.active == 0 || profile->timing.v.active == 0 ||
            make_scene(receiver, profile->timing.h.active, profile->timing.v.active,
                       profile->mapping, error)) &&
           start_recording(receiver, error);
}

/* Each frame */

static bool render_pattern(struct lvdsgen_receiver *receiver, const struct lvdsgen_image *received,
                           unsigned frame, struct lvdsgen_error *error)
{
    if (frame > 0 && receiver->scene) {
        lg_scene_render_into(receiver->scene, receiver->first_frame + frame, receiver->expected);
        return true;
    }
    /* Ragged lines are not a size to go by. */
    if (!receiver->scene && has_violation(receiver, "line-width"))
        return true;

    const struct lvdsgen_image *sized = receiver->expected ? receiver->expected : received;
    enum lg_mapping mapping = receiver->setup.any_mapping
                                  ? lg_mapping_for_lanes(lg_lanes_in_use(received))
                                  : receiver->panel->mapping;
    return make_scene(receiver, sized->width, sized->height, mapping, error);
}

static void settle_mapping(struct lvdsgen_receiver *receiver, struct lvdsgen_image *received)
{
    if (!receiver->setup.any_mapping) {
        receiver->mapping = receiver->panel->mapping;
        return;
    }
    if (receiver->ranking.count == 0) {
        bool comparable = receiver->expected && same_size(receiver->expected, received);
        receiver->ranking = lg_rank_mappings(received, comparable ? receiver->expected : NULL);
        receiver->mapping = receiver->ranking.ranks[0].mapping;
    }
    lg_remap(received, receiver->mapping);
}

static bool take_frame(struct lvdsgen_receiver *receiver, struct lvdsgen_image *received,
                       unsigned frame, struct lvdsgen_error *error)
{
    if (receiver->pattern && !render_pattern(receiver, received, frame, error))
        return false;
    settle_mapping(receiver, received);
    bool wrong = receiver->expected &&
                 !lg_compare(&receiver->comparison, receiver->expected, received, frame);
    if (receiver->picture_is_final)
        return true;

    /* A frame of a wrong size may be no frame at all, so the recording goes on past it. */
    if (wrong && same_size(receiver->expected, received)) {
        receiver->picture_is_final = true;
        receiver->wrong_frame = frame;
    }
    return copy_image(&receiver->picture, received, error);
}

static void on_frame(void *context, const struct lg_virtual_panel *panel)
{
    struct lvdsgen_receiver *receiver = context;
    if (!receiver->failure.status)
        take_frame(receiver, panel->picture, panel->frames_whole - 1, &receiver->failure);
}

static void on_pairs(struct lg_probe *self, struct lg_moment start, double bit_ps,
                     const uint32_t *samples, size_t count)
{
    struct lvdsgen_receiver *receiver = (struct lvdsgen_receiver *)self;
    if (receiver->recording && !receiver->picture_is_final)
        lg_recording_feed(receiver->recording, start, bit_ps, samples, count);
    receiver->panel->probe.pairs(&receiver->panel->probe, start, bit_ps, samples, count);
}

static void on_pins(struct lg_probe *self, struct lg_moment now, uint32_t levels)
{
    struct lvdsgen_receiver *receiver = (struct lvdsgen_receiver *)self;
    receiver->panel->probe.pins(&receiver->panel->probe, now, levels);
}

struct lvdsgen_receiver *lg_receiver_new(const struct lvdsgen_panel *profile,
                                         struct lg_receiver_setup setup,
                                         struct lvdsgen_error *error)
{
    struct lvdsgen_receiver *receiver = lg_alloc(1, sizeof *receiver, error);
    if (!receiver)
        return NULL;
    receiver->probe = (struct lg_probe){on_pairs, on_pins};
    receiver->profile = *profile;
    receiver->setup = setup;
    if (setup.any_mapping)
        receiver->profile.mapping = lg_mapping_for_lanes(setup.lanes_seen);
    receiver->mapping = receiver->profile.mapping;

    if (!is_lvds(receiver))
        receiver->panel = lg_mini_panel_new(&receiver->profile, error);
    else if (setup.any_size)
        receiver->panel = lg_lvds_panel_new_any_size(&receiver->profile, error);
    else
        receiver->panel = lg_lvds_panel_new(&receiver->profile, error);
    if (!receiver->panel) {
        free(receiver);
        return NULL;
    }
    if (setup.map)
        lg_lvds_panel_use_map(receiver->panel, setup.map);
    receiver->panel->joined_late = true;
    receiver->panel->on_frame = on_frame;
    receiver->panel->context = receiver;
    lg_sampler_init(&receiver->sampler, &receiver->profile, &receiver->probe,
                    &receiver->panel->findings);
    return receiver;
}

void lvdsgen_receiver_free(struct lvdsgen_receiver *receiver)
{
    if (!receiver)
        return;
    receiver->panel->free(receiver->panel);
    lg_recording_free(receiver->recording);
    lvdsgen_scene_free(receiver->scene);
    lvdsgen_image_free(receiver->expected);
    lvdsgen_image_free(receiver->picture);
    free(receiver);
}

/* The verdict */

static void check_something_came(struct lvdsgen_receiver *receiver)
{
    struct lg_virtual_panel *panel = receiver->panel;
    uint64_t lines = is_lvds(receiver) ? lg_lvds_panel_finish(panel) : panel->frames_begun;
    if (panel->frames_whole > 0)
        return;

    if (!lg_sampler_saw_clock(&receiver->sampler))
        lg_violate(&panel->findings, "no-clock", "%s never runs steadily",
                   is_lvds(receiver) ? "lvds0_clk" : "mini_l_clk");
    else if (lines == 0)
        lg_violate(&panel->findings, "no-frame", "no active line was received");
    else if (receiver->setup.frame_optional)
        lg_sentences_add(&receiver->notes,
                         "the capture holds no whole frame, so only its lines were checked");
    else
        lg_violate(&panel->findings, "no-frame",
                   "the signal ends before any frame has been received from top to bottom");
}

static bool diagnose(struct lvdsgen_receiver *receiver, struct lvdsgen_error *error)
{
    struct lg_lane_map map =
        receiver->setup.map ? *receiver->setup.map : lg_lane_map_of(receiver->mapping);
    unsigned lanes = receiver->setup.lanes_seen;
    struct lg_case facts = {
        .link = {map, receiver->profile.ports, lanes > map.lanes ? lanes : map.lanes,
                 receiver->profile.wiring.split},
        .recording = receiver->recording,
        .expected = receiver->expected,
        .received = receiver->picture,
    };
    if (receiver->scene)
        lg_scene_render_into(receiver->scene, receiver->first_frame + receiver->wrong_frame,
                             receiver->expected);
    return lg_diagnose(&facts, &receiver->diagnosis, error);
}

static void note_weak_picture(struct lvdsgen_receiver *receiver)
{
    unsigned depth = receiver->picture->depth;
    uint32_t unproven = lg_unproven_bits(receiver->expected, depth);
    if (!unproven)
        return;
    lg_sentences_add(&receiver->notes, "this picture could hide a stuck or misplaced bit in ");
    lg_say_bits(&receiver->notes, unproven, depth);
    lg_sentences_extend(&receiver->notes, "; the pattern 'noise' hides none");
}

bool lg_receiver_conclude(struct lvdsgen_receiver *receiver, struct lvdsgen_error *error)
{
    lg_sampler_finish(&receiver->sampler);
    check_something_came(receiver);
    if (receiver->failure.status) {
        *error = receiver->failure;
        return false;
    }

    const struct lg_violation *clock =
        lg_find_violation(&receiver->panel->findings, "clock-inverted");
    if (clock)
        lg_sentences_add(&receiver->diagnosis, "%s", clock->message);
    /* Ragged lines mean that DE is not where it should be, and then nor are the syncs. */
    if (has_violation(receiver, "syncs-swapped") && !has_violation(receiver, "line-width"))
        lg_sentences_add(&receiver->diagnosis, "HS and VS are swapped");
    if (!receiver->recording || has_violation(receiver, "no-clock"))
        return true;

    if (!receiver->expected)
        lg_sentences_add(
            &receiver->diagnosis,
            "DE gives no size to draw the pattern at; with --size the cause can be sought");
    else if (receiver->comparison.frames == 0 || receiver->comparison.wrong_frames > 0)
        return diagnose(receiver, error);
    else
        note_weak_picture(receiver);
    return true;
}
