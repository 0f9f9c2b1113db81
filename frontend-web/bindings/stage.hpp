#pragma once

#include "runtime/session/session.hpp"
#include "runtime/snapshot/kept_files.hpp"

#include <nlohmann/json.hpp>

namespace bp {
class Keeping;
struct Plan;
}  // namespace bp

namespace bp::web {

using Json = nlohmann::json;

/// What lasts from one call to the next: the machine that the page shows.
class Stage {
public:
    /// Throws Error if no machine has been started.
    Session& session();
    /// Saves the media of the present machine, if there is one. Returns what failed.
    Names flush();

    using Starter = std::function<std::unique_ptr<Session>()>;
    /// Puts what `start` makes of the plan in the present machine's place. If that throws, the
    /// present machine goes on from where it was. `given` is what the plan was made from.
    void replace(const Plan& plan, const Launch& given, const Starter& start);

    /// Writes the machine's kept state, from which it can be resumed. Throws Error.
    void keep_place(bool only_if_due);
    /// The machine was resumed from that file, which is to follow it.
    void keep_place_in(const std::string& path);

    void notify(const std::string& notice);
    Session::Notifier notifier();
    Names take_notices();

private:
    void put_on(std::unique_ptr<Session> session, const Plan& plan, const Launch& given);

    Names notices_;
    std::unique_ptr<Session> session_;
    Keeping* keeping_ = nullptr;
    std::unique_ptr<KeptFile> kept_file_;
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
std::vector<Call> compare_calls();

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
