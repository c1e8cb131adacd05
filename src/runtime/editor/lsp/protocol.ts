// The few structures of the Language Server Protocol that the proxy reads or writes.
export type Id = string | number;

export interface Position {
  line: number;
  character: number;
}

export interface Range {
  start: Position;
  end: Position;
}

export interface Location {
  uri: string;
  range: Range;
}

export interface TextEdit {
  range: Range;
  newText: string;
}

export interface WorkspaceEdit {
  changes?: Record<string, TextEdit[]>;
  documentChanges?: { textDocument?: { uri: string }; edits?: TextEdit[] }[];
}

/** The parameters of the requests about a document. Each request has only its own. */
export interface Params {
  textDocument: { uri: string };
  position: Position;
  range: Range;
  newName: string;
  context?: { only?: string[]; includeDeclaration?: boolean };
}

/** The parameters of a notification that a document was opened, changed or closed, or that the workspace changed. */
export interface ChangeParams {
  textDocument?: { uri: string; text?: string };
  contentChanges?: { range?: Range; text: string }[];
}

export interface InitializeParams {
  rootUri?: string | null;
  workspaceFolders?: { uri: string }[] | null;
  capabilities?: {
    general?: { positionEncodings?: string[] };
    textDocument?: {
      hover?: { contentFormat?: string[] };
      definition?: { linkSupport?: boolean };
    };
  };
}

export interface Answer {
  result?: unknown;
  error?: { code: number; message: string };
}

export const ErrorCode = { requestFailed: -32803, cancelled: -32800, contentModified: -32801 } as const;
export const MessageType = { warning: 2 } as const;
export const CompletionKind = { field: 5 } as const;
export const Severity = { hint: 4 } as const;
export const Tag = { deprecatedDiagnostic: 2, deprecatedCompletion: 1 } as const;
