#include "frontend-qt/library/title_model.hpp"

#include "frontend-qt/widgets/text.hpp"

#include <QLocale>

#include <algorithm>

namespace bp::qt {
namespace {

bool comes_first(const TitleModel::Entry& one, const TitleModel::Entry& other,
                 TitleModel::Order order) {
    if (order == TitleModel::Order::LastRun && one.last_run != other.last_run) {
        return one.last_run > other.last_run;  // an invalid time is the earliest
    }
    if (order == TitleModel::Order::Machine && one.machine != other.machine) {
        return one.machine.empty() == other.machine.empty()
                   ? one.machine_title < other.machine_title
                   : other.machine.empty();
    }
    const int by_words = one.words.compare(other.words);
    return by_words != 0 ? by_words < 0 : one.title.path < other.title.path;
}

}  // namespace

TitleModel::TitleModel(std::map<std::string, QString> machines)
    : machines_(std::move(machines)), memories_(all_title_memories()) {}

void TitleModel::update(const std::string& folder, const std::vector<LibraryTitle>& titles) {
    rearrange([&] { put(folder, titles); });
}

void TitleModel::replace(const std::string& folder, const std::vector<LibraryTitle>& titles) {
    rearrange([&] {
        std::erase_if(entries_, [&](const auto& each) { return each.second.folder == folder; });
        put(folder, titles);
    });
}

void TitleModel::recall() {
    rearrange([&] {
        memories_ = all_title_memories();
        for (const auto& [path, memory] : memories_) {
            if (const auto found = entries_.find(path); found != entries_.end()) {
                describe(found->second);
            }
        }
    });
}

void TitleModel::set_query(Query query) {
    rearrange([&] { query_ = std::move(query); });
}

void TitleModel::rearrange(const std::function<void()>& change) {
    Q_EMIT layoutAboutToBeChanged();
    const auto held = persistentIndexList();
    Names paths;
    for (const auto& each : held) {
        paths.push_back(entry(each).title.path);
    }
    change();
    list_matches();
    QModelIndexList moved;
    for (const auto& path : paths) {
        const auto found = std::ranges::find_if(
            shown_, [&](const Entry* each) { return each->title.path == path; });
        moved.append(index(static_cast<int>(found - shown_.begin())));  // invalid past the end
    }
    changePersistentIndexList(held, moved);
    Q_EMIT layoutChanged();
}

void TitleModel::put(const std::string& folder, const std::vector<LibraryTitle>& titles) {
    for (const auto& title : titles) {
        describe(entries_.insert_or_assign(title.path, Entry{title, folder}).first->second);
    }
}

void TitleModel::describe(Entry& entry) const {
    const auto& title = entry.title;
    const auto found = memories_.find(title.path);
    const auto memory = found == memories_.end() ? TitleMemory{} : found->second;
    const auto* look = title.look(memory.choice);
    entry.name = file_name(to_qt(title.path));
    entry.machine = look != nullptr ? look->machine : memory.machine;
    const auto machine = machines_.find(entry.machine);
    entry.machine_title = machine == machines_.end() ? to_qt(entry.machine) : machine->second;
    entry.thumbnail = look != nullptr ? to_qt(look->thumbnail) : QString{};
    entry.last_run = memory.last_run;

    QStringList words{entry.name, to_qt(title.path.substr(entry.folder.size())),
                      entry.machine_title, to_qt(title.about)};
    for (const auto& each : title.looks) {
        words.append(file_name(to_qt(each.path)));
    }
    entry.words = words.join('\n').toCaseFolded();
}

void TitleModel::list_matches() {
    const auto wanted = query_.text.toCaseFolded().split(' ', Qt::SkipEmptyParts);
    shown_.clear();
    for (const auto& each : entries_) {
        const auto& entry = each.second;
        if (entry.title.runnable != query_.refused &&
            (query_.machine.empty() || query_.machine == entry.machine) &&
            std::ranges::all_of(wanted, [&](auto& word) { return entry.words.contains(word); })) {
            shown_.push_back(&entry);
        }
    }
    std::ranges::sort(shown_, [this](const Entry* one, const Entry* other) {
        return comes_first(*one, *other, query_.order);
    });
}

const TitleModel::Entry& TitleModel::entry(const QModelIndex& index) const {
    return *shown_.at(static_cast<std::size_t>(index.row()));
}

int TitleModel::title_count() const {
    return static_cast<int>(
        std::ranges::count_if(entries_, [](auto& each) { return each.second.title.runnable; }));
}

int TitleModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(shown_.size());
}

QVariant TitleModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    const auto& shown = entry(index);
    switch (role) {
        case Qt::DisplayRole: return shown.name;
        case Qt::AccessibleDescriptionRole: return shown.machine_title;
        case Qt::ToolTipRole: return "<nobr>" + to_qt(shown.title.path).toHtmlEscaped();
        default: return {};
    }
}

QString last_run_in_words(const QDateTime& time) {
    constexpr int days_that_are_counted = 14;
    if (!time.isValid()) {
        return {};
    }
    const auto day = time.toLocalTime().date();
    const auto days = day.daysTo(QDate::currentDate());
    if (days < 0 || days > days_that_are_counted) {
        return "Run on " + QLocale{}.toString(day, "d MMM yyyy");
    }
    return days == 0   ? "Run today"
           : days == 1 ? "Run yesterday"
                       : QString{"Run %1 days ago"}.arg(days);
}

}  // namespace bp::qt
