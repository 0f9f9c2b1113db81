#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>

namespace bp {

/// Reads lines from the user's terminal, with editing, recall and completion. It loads libedit
/// when it is made, so that no other run pays for that. Without the library it reads plain lines.
class LineEditor {
public:
    struct Completed {
        /// Takes the place of the text before the cursor.
        std::string text;
        /// Lines to print above the prompt, if any.
        std::string listing;
    };
    /// Is given the text before the cursor, and the terminal's width. It must not throw.
    using Completer = std::function<Completed(const std::string& text, std::size_t width)>;

    LineEditor(std::string prompt, Completer completer);
    ~LineEditor();

    /// Adds a line to those that Up recalls.
    void remember(const std::string& line);
    /// A line without its end. Nothing once the input has ended, or if a signal came.
    std::optional<std::string> read();

private:
    class Libedit;
    std::string prompt_;
    std::unique_ptr<Libedit> libedit_;
};

}  // namespace bp
