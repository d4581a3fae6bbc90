// The module's exports. A request is JSON that the host writes into the buffer, and the reply is JSON that ends with a
// zero byte. A refusal is a reply; any other failure traps, and the host then starts a new engine.
#include "model/budget.hpp"
#include "web/engine/subjects.hpp"

namespace cfgrade::web {
namespace {

std::string& buffer() {
    static std::string text;
    return text;
}

/// Without the folder under which the page has mounted the file.
InputError as_the_page_calls_it(const InputError& error) {
    return InputError(error.problems()).in_file(error.file().substr(error.file().find('/') + 1), error.source());
}

Json reply_to(const Json& request) {
    take_phrases(request);
    try {
        return {{"result", handlers().at(request.at("ask"))(request)}};
    } catch (const InputError& error) {
        return {{"refusal", page_wording().error(as_the_page_calls_it(error))}};
    } catch (const TooLarge& error) {
        return {{"refusal", page_wording().error(error)}};
    } catch (const BudgetExhausted&) {
        return {{"refusal", page_wording().say("page-too-much-work"_message)}};
    }
}

}  // namespace

extern "C" char* cfgrade_buffer(std::size_t size) {
    buffer().assign(size, '\0');
    return buffer().data();
}

extern "C" const char* cfgrade_reply() {
    buffer() = reply_to(Json::parse(buffer())).dump(-1, ' ', false, Json::error_handler_t::replace);
    return buffer().c_str();
}

}  // namespace cfgrade::web
