#include "runtime/survey/survey.hpp"

#include "core/error.hpp"
#include "core/platform/workers.hpp"
#include "runtime/survey/trial.hpp"
#include "runtime/survey/walk.hpp"

#include <deque>

namespace bp {
namespace {

class Surveyor {
public:
    Surveyor(const Survey& survey, SurveyResults& results,
             const std::function<void(const Survey::Progress&)>& report)
        : survey_(survey),
          results_(results),
          report_(report),
          workers_(survey.jobs, survey.patience) {}

    void run() {
        for_each_title([&](const FoundTitle& /*title*/) { ++total_; });
        for_each_title([&](const FoundTitle& title) {
            visit(title);
            visit_members();
        });
        for (workers_.finish(); !members_.empty(); workers_.finish()) {
            visit_members();
        }
    }

private:
    void for_each_title(const std::function<void(const FoundTitle&)>& take) const {
        for (const auto& path : survey_.paths) {
            walk_titles(path, results_.folder(), [&](const FoundTitle& title) {
                if (digest(as_bytes(title.path)) % survey_.parts == survey_.part) {
                    take(title);
                }
            });
        }
    }

    void visit_members() {
        while (!members_.empty()) {
            const auto path = std::move(members_.front());
            members_.pop_front();
            visit({path});
        }
    }

    void visit(const FoundTitle& title) {
        const SurveyRow blank{title.path, title.fault.empty() ? digest_of_title(title.path) : ""};
        if (const auto earlier = results_.find(title.path);
            earlier && earlier->digest == blank.digest && !blank.digest.empty() &&
            has_its_thumbnail(*earlier)) {
            count(*earlier, true);
        } else if (!title.fault.empty()) {
            record({.path = title.path, .detail = title.fault});
        } else {
            workers_.start(
                [&] { return trial_of(title.path); },
                [this, blank](const auto& outcome) { record(row_from(outcome, blank)); });
        }
    }

    bool has_its_thumbnail(const SurveyRow& row) const {
        return row.picture.empty() || stamp_of(results_.folder() / thumbnail_of(row));
    }

    /// A failure of the survey's own, such as a full disk, comes back as its message.
    std::string trial_of(const std::string& path) const {
        auto launch = survey_.launch;
        launch.target = path;
        try {
            return try_title(launch, survey_.limit, results_.folder()).line();
        } catch (const Error& error) {
            return error.what();
        }
    }

    static SurveyRow row_from(const Workers::Outcome& outcome, const SurveyRow& blank) {
        using enum Workers::Outcome::End;
        auto row = blank;
        if (outcome.end != Answered) {
            row.ending = SurveyRow::Ending::Crashed;
            row.detail = outcome.end == TimedOut
                             ? "Backplane took too long over it."
                             : fmt::format("Backplane itself failed: {}.", outcome.answer);
        } else if (auto found = SurveyRow::parse(outcome.answer)) {
            row = std::move(*found);
            row.path = blank.path;
            row.digest = blank.digest;
        } else {
            throw Error("{}", outcome.answer);
        }
        return row;
    }

    void record(const SurveyRow& row) {
        results_.add(row);
        count(row, false);
    }

    void count(const SurveyRow& row, bool resumed) {
        for (const auto& member : row.members) {
            if (member.size() > row.path.size()) {  // or one might lead back to itself
                members_.push_back(member);
                ++total_;
            }
        }
        report_({++done_, total_, row, resumed});
    }

    const Survey& survey_;
    SurveyResults& results_;
    const std::function<void(const Survey::Progress&)>& report_;
    std::deque<std::string> members_;
    std::size_t done_ = 0;
    std::size_t total_ = 0;
    Workers workers_;
};

}  // namespace

void Survey::run(SurveyResults& results, const std::function<void(const Progress&)>& report) const {
    Surveyor{*this, results, report}.run();
}

std::string change_in(const std::optional<SurveyRow>& before, const SurveyRow& now) {
    if (!before) {
        return "it is new";
    }
    if (before->ending != now.ending) {
        return fmt::format("it was {}, and is {}", before->ending_name(), now.ending_name());
    }
    if (before->machine != now.machine) {
        return fmt::format("it ran on {}, and runs on {}", before->machine, now.machine);
    }
    if (before->text != now.text) {
        return "its text differs";
    }
    return before->picture != now.picture ? "its picture differs" : "";
}

}  // namespace bp
