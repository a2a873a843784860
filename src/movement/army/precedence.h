/* Which of two armies goes first where they meet. Mostly that is the one that comes first, and it stays so until its
   last members are through: crowds that both give way, or both press on, pack solid. */
#ifndef MOVEMENT_ARMY_PRECEDENCE_H
#define MOVEMENT_ARMY_PRECEDENCE_H

#include "movement/state.h"

/* Takes the meetings that an army is coming to, and gives up those that it has no use for. Its stakes must be marked.
 */
void precedence_review(const Movement *m, const Army *army);
/* Notes whether an army is waiting, and sees to it that it does not wait in a ring. */
void precedence_review_wait(const Movement *m, Army *army);

#endif
