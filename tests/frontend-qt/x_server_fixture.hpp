#pragma once

#include "tests/frontend-qt/desktop.hpp"

#include <QProcess>
#include <QStandardPaths>

namespace bp::test {

/// The app on an Xvfb of the test's own, which DISPLAY names. The server does not repeat keys, so
/// that the time for which one is held cannot matter.
class OnAnXServer : public Desktop {
protected:
    /// For `SetUp`. Skips the test if Xvfb or one of `tools` is not installed.
    void start_server(const QStringList& tools, const QStringList& options = {}) {
        for (const auto& program : QStringList{"Xvfb"} + tools) {
            if (QStandardPaths::findExecutable(program).isEmpty()) {
                GTEST_SKIP() << program.toStdString() << " is not installed";
            }
        }
        const QString usual = "-displayfd 1 -r -noreset -nolisten tcp -screen 0 1280x1024x24";
        server_.start("Xvfb", usual.split(' ') + options);
        while (!server_.canReadLine()) {
            if (!server_.waitForReadyRead(-1)) {
                throw Error("Xvfb did not start. {}", server_.readAllStandardError().toStdString());
            }
        }
        qputenv("DISPLAY", ":" + server_.readLine().trimmed());
        qunsetenv("QT_IM_MODULE");
        restart_on("xcb");
    }

    void TearDown() override {
        restart_on("offscreen");
        server_.terminate();
        server_.waitForFinished(-1);
    }

private:
    QProcess server_;
};

}  // namespace bp::test
