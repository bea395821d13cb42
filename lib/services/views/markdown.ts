import MarkdownIt from "markdown-it";

// Raw HTML is escaped, and markdown-it drops `javascript:` links by itself.
const markdown = new MarkdownIt({ html: false, linkify: true, breaks: true });

// Following a link must not take a worker off the waiting page.
markdown.renderer.rules.link_open = (tokens, index, options, _env, renderer): string => {
  tokens[index]?.attrSet("target", "_blank");
  tokens[index]?.attrSet("rel", "noopener noreferrer");
  return renderer.renderToken(tokens, index, options);
};

export function renderMarkdown(source: string): string {
  return markdown.render(source);
}
