/* Team colours stay apart for colour-blind players. */
#include "game/view/palette.h"
#include "support/check.h"

#include <math.h>

/* In CIELAB, where about 2 is just noticeable. */
static const double LEAST_DISTANCE = 20;

typedef struct Triple {
    double values[3];
} Triple;

/* On linear RGB: normal sight, and full protanopia, deuteranopia and tritanopia in the model of Machado et al. */
static const Triple SIGHTS[4][3] = {
    {{{1, 0, 0}}, {{0, 1, 0}}, {{0, 0, 1}}},
    {{{0.152, 1.053, -0.205}}, {{0.115, 0.786, 0.099}}, {{-0.004, -0.048, 1.052}}},
    {{{0.367, 0.861, -0.228}}, {{0.280, 0.673, 0.047}}, {{-0.012, 0.043, 0.969}}},
    {{{1.256, -0.077, -0.179}}, {{-0.078, 0.931, 0.148}}, {{0.005, 0.691, 0.304}}},
};

static const Triple TO_XYZ[3] = {{{0.434, 0.376, 0.190}}, {{0.213, 0.715, 0.072}}, {{0.018, 0.109, 0.873}}};

static Triple transform(const Triple matrix[3], Triple input) {
    Triple output = {{0, 0, 0}};
    for (int row = 0; row < 3; row++) {
        for (int column = 0; column < 3; column++)
            output.values[row] += matrix[row].values[column] * input.values[column];
        output.values[row] = fmin(fmax(output.values[row], 0), 1);
    }
    return output;
}

static Triple as_seen(MusterColor color, const Triple sight[3]) {
    Triple linear;
    for (int i = 0; i < 3; i++) linear.values[i] = pow(((color >> (24 - 8 * i) & 255) / 255.0 + 0.055) / 1.055, 2.4);
    const Triple xyz = transform(TO_XYZ, transform(sight, linear));
    const double x = cbrt(xyz.values[0]), y = cbrt(xyz.values[1]), z = cbrt(xyz.values[2]);
    return (Triple){{116 * y - 16, 500 * (x - y), 200 * (y - z)}};
}

static void teams_differ_with_any_sight(void **state) {
    (void)state;
    int confusable = 0;
    for (int sight = 0; sight < 4; sight++) {
        for (int32_t first = 1; first <= MUSTER_MAX_TEAMS; first++) {
            for (int32_t second = 1; second < first; second++) {
                const Triple a = as_seen(palette_team(first), SIGHTS[sight]);
                const Triple b = as_seen(palette_team(second), SIGHTS[sight]);
                const double distance =
                    hypot(hypot(a.values[0] - b.values[0], a.values[1] - b.values[1]), a.values[2] - b.values[2]);
                if (distance >= LEAST_DISTANCE) continue;
                print_error("sight %d: %s and %s are %.1f apart\n", sight, palette_team_name(first),
                            palette_team_name(second), distance);
                confusable++;
            }
        }
    }
    assert_int_equal(confusable, 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(teams_differ_with_any_sight)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
