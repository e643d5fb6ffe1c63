/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Each controller's compatible, and its description in controllers.c. The first is the
 * default. Whoever includes this makes a table of it, by defining LCM_ROW().
 */
LCM_ROW("lcm,hd44780", hd44780)
LCM_ROW("lcm,ws0010", ws0010)
LCM_ROW("lcm,ks0073", ks0073)
LCM_ROW("lcm,st7036", st7036)
LCM_ROW("lcm,st7032", st7032)
LCM_ROW("lcm,us2066", us2066)
LCM_ROW("lcm,aip31068", aip31068)
LCM_ROW("lcm,cu-u", noritake)
LCM_ROW("lcm,pt6314", pt6314)
LCM_ROW("rockworks,rw1063", rw1063)
