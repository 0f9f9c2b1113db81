#include "frontend-web/bindings/calls.hpp"

#include "frontend-web/bindings/stage.hpp"

namespace bp::web {
namespace {

std::vector<Call> all_calls() {
    std::vector<Call> all;
    for (const auto& group :
         {starting_calls(), running_calls(), input_calls(), file_calls(), compare_calls()}) {
        all.insert(all.end(), group.begin(), group.end());
    }
    return all;
}

Json failure_of(const Refusal& refusal) {
    return {{"message", refusal.message}, {"offers", refusal.offers}};
}

std::string answer_to(const char* text) {
    static const auto calls = all_calls();
    static Stage stage;
    Json result;
    try {
        const auto request = Json::parse(text);
        const std::string name = request.at("name");
        const auto* call = find_named(calls, name);
        if (call == nullptr) {
            throw Error("There is no call named {}.", name);
        }
        auto value = call->carry_out(stage, request.at("arguments"));
        result["value"] = std::move(value);
    } catch (const Refusal& refusal) {
        result["failure"] = failure_of(refusal);
    } catch (const std::bad_alloc&) {
        result["failure"] = failure_of({"The browser has too little memory for that."});
    } catch (const std::exception& error) {
        result["failure"] = failure_of({error.what()});
    }
    result["notices"] = stage.take_notices();
    // A name from an archive need not be UTF-8.
    return result.dump(-1, ' ', false, Json::error_handler_t::replace);
}

}  // namespace
}  // namespace bp::web

const char* backplane_call(const char* request) {
    static std::string answer;
    answer = bp::web::answer_to(request);
    return answer.c_str();
}
