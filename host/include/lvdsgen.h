/*
 * liblvdsgen: put a picture on an LCD panel.
 *
 * A panel says how to drive the glass, a scene says what to show, and a device, which is a board
 * or the simulator (lvdsgen-sim.h), does it.
 *
 * A function that can fail takes a struct lvdsgen_error last, fills it in, and returns false or
 * NULL. The library never prints and never exits. Every _free and _close function accepts NULL.
 */
#ifndef LVDSGEN_H
#define LVDSGEN_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The tool's exit statuses have the same values. */
enum lvdsgen_status {
    LVDSGEN_OK,
    LVDSGEN_CHECK_FAILED,
    LVDSGEN_BAD_INPUT,
    LVDSGEN_DEVICE_FAULT,
};

struct lvdsgen_error {
    enum lvdsgen_status status;
    char message[1024]; /* names the file, the place and the cause; no newline at its end */
};

struct lvdsgen_panel;
struct lvdsgen_image;
struct lvdsgen_scene;
struct lvdsgen_device;

/* Panels */

/* `name` is a built-in panel, in any case, or a file in any form that `panel import` reads. */
struct lvdsgen_panel *lvdsgen_panel_open(const char *name, struct lvdsgen_error *error);
void lvdsgen_panel_free(struct lvdsgen_panel *panel);

/* Overrides one key of the panel file, such as "timing.hback-porch". A failure changes nothing. */
bool lvdsgen_panel_set(struct lvdsgen_panel *panel, const char *key, const char *value,
                       struct lvdsgen_error *error);

/* Takes the profile's mode for that refresh rate, or else scales the clock to reach it. */
bool lvdsgen_panel_set_refresh(struct lvdsgen_panel *panel, double hz, struct lvdsgen_error *error);

/* Fails, naming each limit and its source, if the timing is outside the panel's own limits. */
bool lvdsgen_panel_check_limits(const struct lvdsgen_panel *panel, struct lvdsgen_error *error);

/* Pictures */

struct lvdsgen_image *lvdsgen_image_read(const char *path, struct lvdsgen_error *error);
/* The extension chooses the format. The file is written whole or not at all. */
bool lvdsgen_image_write(const struct lvdsgen_image *image, const char *path,
                         struct lvdsgen_error *error);
void lvdsgen_image_free(struct lvdsgen_image *image);

unsigned lvdsgen_image_width(const struct lvdsgen_image *image);
unsigned lvdsgen_image_height(const struct lvdsgen_image *image);
/* Ten bits a channel, as R << 20 | G << 10 | B. Shallower values are widened by repeating them. */
uint32_t lvdsgen_image_pixel(const struct lvdsgen_image *image, unsigned x, unsigned y);

/* Scenes */

/* `pattern` is "name" or "name:key=value,...", as `lvdsgen patterns` lists them. */
struct lvdsgen_scene *lvdsgen_scene_from_pattern(const struct lvdsgen_panel *panel,
                                                 const char *pattern, struct lvdsgen_error *error);
/* The image must be of the panel's size. */
struct lvdsgen_scene *lvdsgen_scene_from_image(const struct lvdsgen_panel *panel,
                                               const struct lvdsgen_image *image,
                                               struct lvdsgen_error *error);
void lvdsgen_scene_free(struct lvdsgen_scene *scene);

/* What the panel should show in that frame, counted from 0, worked out without the gateware. */
struct lvdsgen_image *lvdsgen_scene_render(const struct lvdsgen_scene *scene, unsigned frame,
                                           struct lvdsgen_error *error);

/* Devices */

/* `which` is a USB serial number or path, or NULL for the only board that runs lvdsgen. */
struct lvdsgen_device *lvdsgen_device_open(const char *which, struct lvdsgen_error *error);
/* Closing leaves the panel as it is. */
void lvdsgen_device_close(struct lvdsgen_device *device);

/*
 * Shows the scene, and returns once the backlight is on. The panel is power-cycled only if its
 * clock or power settings change. Bad input is refused before anything reaches the device.
 */
bool lvdsgen_device_show(struct lvdsgen_device *device, const struct lvdsgen_panel *panel,
                         const struct lvdsgen_scene *scene, struct lvdsgen_error *error);

/* Powers the panel down in order, and returns once its supply is off. */
bool lvdsgen_device_off(struct lvdsgen_device *device, struct lvdsgen_error *error);

/* Lets time pass. The simulator skips it, as far as the panel cannot tell. */
bool lvdsgen_device_wait(struct lvdsgen_device *device, unsigned ms, struct lvdsgen_error *error);

#ifdef __cplusplus
}
#endif

#endif
