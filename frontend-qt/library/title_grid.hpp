#pragma once

#include "frontend-qt/library/thumbnails.hpp"
#include "frontend-qt/library/title_model.hpp"

#include <QListView>

namespace bp::qt {

/// The titles as tiles: a thumbnail, a name, a machine and when it was last run.
class TitleGrid final : public QListView {
public:
    explicit TitleGrid(TitleModel& titles);

    Thumbnails& thumbnails() { return thumbnails_; }
    /// Null if none is chosen.
    const TitleModel::Entry* chosen() const;
    /// What to say while it has no titles.
    void set_placeholder(const QString& text);

    /// A double click, or Enter.
    std::function<void()> on_run;
    /// Letters that were typed, which belong in the search.
    std::function<void(const QString&)> on_typed;

    void keyboardSearch(const QString& text) override { on_typed(text); }

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void updateGeometries() override;

private:
    class Tile;

    TitleModel& titles_;
    Thumbnails thumbnails_;
    QString placeholder_;
};

}  // namespace bp::qt
