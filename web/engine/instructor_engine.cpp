#include "web/engine/instructor/requests.hpp"

namespace cfgrade::web {

const Handlers& handlers() {
    static const Handlers table{{"catalogue", catalogue_request},

                                {"exampleWords", example_words_request},
                                {"text", text_request},
                                {"preview", preview_request},
                                {"selftest", selftest_request},
                                {"roster", roster_request},
                                {"drawPortion", draw_portion_request},
                                {"writePortion", write_portion_request},
                                {"finishClass", finish_class_request},
                                {"enrol", enrol_request},
                                {"openClass", open_class_request},
                                {"compareClasses", compare_classes_request},
                                {"extract", extract_request},
                                {"export", export_request},
                                {"pack", pack_request},
                                {"openGrades", open_grades_request},
                                {"identify", identify_request},
                                {"load", load_request},
                                {"plan", plan_request},
                                {"grade", grade_request},
                                {"finish", finish_request},
                                {"review", review_request},
                                {"peek", peek_request},
                                {"marking", marking_request},
                                {"rewrite", rewrite_request},
                                {"typePoints", type_points_request}};
    return table;
}

}  // namespace cfgrade::web
