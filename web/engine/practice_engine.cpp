#include "web/engine/requests.hpp"

namespace cfgrade::web {

const Handlers& handlers() {
    static const Handlers table = [] {
        Handlers all = homework_handlers();
        all.insert({{"draw", draw_request},
                    {"solve", solve_request},
                    {"inspect", inspect_request},
                    {"forms", forms_request},
                    {"properties", properties_request},
                    {"convert", convert_request},
                    {"compare", compare_request}});
        return all;
    }();
    return table;
}

}  // namespace cfgrade::web
