// The LLVM classes that the code generator's headers mention.
#pragma once

namespace llvm {
class AllocaInst;
class BasicBlock;
class Constant;
class ConstantInt;
class DIBuilder;
class DICompileUnit;
class DIFile;
class DIScope;
class DIType;
class Function;
class GlobalVariable;
class IRBuilderBase;
class LLVMContext;
class MDNode;
class Module;
class Type;
class Value;
} // namespace llvm
