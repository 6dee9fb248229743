#include "common/gamescope.h"

namespace pw {

void GameScope::renew() {
    emit closing();
    m_states.clear();
    emit closed();
}

} // namespace pw
