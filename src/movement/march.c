#include "movement/march.h"

#pragma GCC diagnostic ignored "-Wunused-parameter"
bool march_create(Movement *m, UnitGroup *group, uint32_t member_count) { return true; }
bool march_adopt(Movement *m, UnitGroup *group) { return true; }
void march_destroy(Movement *m, UnitGroup *group) {}
bool marches_adopt(Movement *m) { return true; }
bool march_place_goals(Movement *m, GroupId id, const Slot *slots, uint32_t count) { return false; }
bool march_preview_goals(Movement *m, const GroupOrder *order, const Slot *slots, uint32_t count, Cell *cells) {
    return false;
}
int32_t march_margin(const Movement *m, GroupId id) { return 0; }
void march_update(Movement *m, GroupId id) {}
MarchEntry march_entry(Movement *m, Slot slot) { return MARCH_ENTRY_USUAL; }
void march_steer(Movement *m, Slot slot, Outlook *outlook) {}
bool march_lets_trade(const Movement *m, Slot slot, Slot other) { return true; }
void march_steer_outsider(Movement *m, Slot slot, Outlook *outlook) {}
void march_leave(Movement *m, Slot slot) {}
void march_settle(Movement *m, Slot slot) {}
bool march_leads(const Movement *m, Slot slot) { return false; }
