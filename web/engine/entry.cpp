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

/// Only the instructor's engine has the phrases for what is wrong with an exercise.
Json refusal(const std::exception& error) {
    const Wording& wording = page_wording();
    const bool has_words = wording.phrases().has(error.what());
    return {{"refusal", has_words ? wording.error(error) : wording.say("page-faulty-exercise"_message)}};
}

Json reply_to(const Json& request) {
    take_phrases(request);
    try {
        return {{"result", handlers().at(request.at("ask"))(request)}};
    } catch (const InputError& error) {
        return refusal(error);
    } catch (const TooLarge& error) {
        return refusal(error);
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
