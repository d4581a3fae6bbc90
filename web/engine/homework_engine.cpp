#include "web/engine/requests.hpp"

namespace cfgrade::web {

const Handlers& handlers() {
    static const Handlers table = homework_handlers();
    return table;
}

}  // namespace cfgrade::web
