/* SPDX-License-Identifier: GPL-2.0-only */
/* The kinds of controller. */
#ifndef LCM_SIM_FAMILIES_H
#define LCM_SIM_FAMILIES_H

#include "controller.h"

extern const struct sim_family sim_hd44780;
extern const struct sim_family sim_fussy_clone;
extern const struct sim_family sim_aip31068;
extern const struct sim_family sim_rw1063;
extern const struct sim_family sim_ws0010;
extern const struct sim_family sim_cu_u;
extern const struct sim_family sim_pt6314;
extern const struct sim_family sim_ks0073;
extern const struct sim_family sim_st7032;
extern const struct sim_family sim_st7036;
extern const struct sim_family sim_us2066;

#endif
