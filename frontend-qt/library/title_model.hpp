#pragma once

#include "frontend-qt/library/title_memory.hpp"
#include "runtime/library/title_index.hpp"

#include <QAbstractListModel>

#include <unordered_map>

namespace bp::qt {

/// The library's titles, as a list that has been searched and sorted.
class TitleModel final : public QAbstractListModel {
public:
    struct Entry {
        LibraryTitle title;
        /// The library's folder that it was found in.
        std::string folder;
        QString name{};
        /// The machine's target and title. Both are empty if it is not known.
        std::string machine{};
        QString machine_title{};
        QString thumbnail{};
        QDateTime last_run{};
        /// In small letters: the name, then all else that a search looks at.
        QString words{};
    };

    enum class Order : std::uint8_t { Name, LastRun, Machine };
    struct Query {
        /// Each word must be somewhere in a title's name, folders, machine or description.
        QString text{};
        /// A machine's name; empty for all.
        std::string machine{};
        /// The files that are no titles, instead of the titles.
        bool refused = false;
        Order order = Order::Name;
    };

    /// `machines` has the title of each, by its name.
    explicit TitleModel(std::map<std::string, QString> machines);

    /// Adds titles, or replaces those with their paths.
    void update(const std::string& folder, const std::vector<LibraryTitle>& titles);
    /// The same, and removes the folder's others.
    void replace(const std::string& folder, const std::vector<LibraryTitle>& titles);
    /// Takes up what has been run or chosen since.
    void recall();
    void set_query(Query query);

    const Entry& entry(const QModelIndex& index) const;
    /// Whether or not the query shows them.
    int title_count() const;

    int rowCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;

private:
    /// Runs `change`, and makes the list again. A view stays on the titles that it was on.
    void rearrange(const std::function<void()>& change);
    void put(const std::string& folder, const std::vector<LibraryTitle>& titles);
    void describe(Entry& entry) const;
    void list_matches();

    std::map<std::string, QString> machines_;
    std::map<std::string, TitleMemory> memories_;
    std::unordered_map<std::string, Entry> entries_;
    Query query_;
    std::vector<const Entry*> shown_;
};

/// "Run today", "Run 3 days ago", or the date. Nothing for an invalid time.
QString last_run_in_words(const QDateTime& time);

}  // namespace bp::qt
