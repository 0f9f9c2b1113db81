#pragma once

#include "runtime/session/session.hpp"

#include <nlohmann/json.hpp>

namespace bp::web {

using Json = nlohmann::json;

/// What lasts from one call to the next: the machine that the page shows.
class Stage {
public:
    /// Throws Error if no machine has been started.
    Session& session();
    /// Saves the media of the present machine, if there is one. Returns what failed.
    Names flush();
    /// The same, so that the next machine can open them. Throws Error.
    void make_way();
    /// Ends the present machine, and fits this one out for a person.
    void put_on(std::unique_ptr<Session> session);

    void notify(const std::string& notice);
    Session::Notifier notifier();
    Names take_notices();

private:
    Names notices_;
    std::unique_ptr<Session> session_;
};

/// One thing that the worker can ask for.
struct Call {
    std::string_view name;
    Json (*carry_out)(Stage&, const Json& arguments);
};

// The groups that make up the table.
std::vector<Call> starting_calls();
std::vector<Call> running_calls();
std::vector<Call> input_calls();
std::vector<Call> file_calls();

/// An Error with what the user can do about it, as `Offer`s.
struct Refusal {
    std::string message;
    Json offers = Json::array();
};

/// Where bytes lie in the heap. They stay there until the next call.
template <typename T>
Json place_of(const std::vector<T>& items) {
    return {{"address", reinterpret_cast<std::uintptr_t>(items.data())},
            {"size", items.size() * sizeof(T)}};
}

inline double in_seconds(Time time) {
    return std::chrono::duration<double>{time}.count();
}

inline Time time_from(const Json& seconds) {
    return std::chrono::round<Time>(std::chrono::duration<double>{seconds.get<double>()});
}

}  // namespace bp::web
