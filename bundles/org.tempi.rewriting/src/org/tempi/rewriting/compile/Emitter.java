package org.tempi.rewriting.compile;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Collections;
import java.util.SortedMap;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.tempi.rewriting.term.Application;
import org.tempi.rewriting.term.Operation;
import org.tempi.rewriting.term.Term;

/** Writes the instructions of one method, in terms of terms. */
final class Emitter {
    static final String TERM = Type.getInternalName(Term.class);
    static final String TERM_TYPE = Type.getDescriptor(Term.class);
    static final String APPLICATION = Type.getInternalName(Application.class);
    static final String OPERATION_TYPE = Type.getDescriptor(Operation.class);

    private final MethodVisitor code;

    Emitter(MethodVisitor code) {
        this.code = code;
        code.visitCode();
    }

    MethodVisitor code() {
        return code;
    }

    void op(int opcode) {
        code.visitInsn(opcode);
    }

    void push(int value) {
        if (value <= Short.MAX_VALUE) {
            code.visitIntInsn(Opcodes.SIPUSH, value);
        } else {
            code.visitLdcInsn(value);
        }
    }

    void load(int local) {
        code.visitVarInsn(Opcodes.ALOAD, local);
    }

    void store(int local) {
        code.visitVarInsn(Opcodes.ASTORE, local);
    }

    void jump(int opcode, Label target) {
        code.visitJumpInsn(opcode, target);
    }

    void place(Label label) {
        code.visitLabel(label);
    }

    /** Calls a public method, which must exist. */
    void call(Class<?> owner, String name, Class<?>... parameters) {
        try {
            Method method = owner.getMethod(name, parameters);
            int opcode = Modifier.isStatic(method.getModifiers())
                    ? Opcodes.INVOKESTATIC
                    : owner.isInterface() ? Opcodes.INVOKEINTERFACE : Opcodes.INVOKEVIRTUAL;
            code.visitMethodInsn(
                    opcode, Type.getInternalName(owner), name, Type.getMethodDescriptor(method), owner.isInterface());
        } catch (NoSuchMethodException missing) {
            throw new IllegalArgumentException(missing);
        }
    }

    /** Pushes an argument of the application in a local. */
    void argument(int local, int index) {
        load(local);
        code.visitTypeInsn(Opcodes.CHECKCAST, APPLICATION);
        if (index < 2) {
            call(Application.class, index == 0 ? "first" : "second");
        } else {
            push(index);
            call(Application.class, "argument", int.class);
        }
    }

    void array(int length, IntConsumer element) {
        push(length);
        code.visitTypeInsn(Opcodes.ANEWARRAY, TERM);
        for (int i = 0; i < length; i++) {
            op(Opcodes.DUP);
            push(i);
            element.accept(i);
            op(Opcodes.AASTORE);
        }
    }

    /** Applies the operation on the stack, without reducing. */
    void build(int arity, IntConsumer argument) {
        if (arity == 1 || arity == 2) {
            IntStream.range(0, arity).forEach(argument);
            call(
                    Operation.class,
                    "apply",
                    Collections.nCopies(arity, Term.class).toArray(Class<?>[]::new));
        } else {
            array(arity, argument);
            call(Operation.class, "apply", Term[].class);
        }
    }

    /** Jumps on the tag of the term in a local. */
    void choose(int local, SortedMap<Integer, Label> cases, Label otherwise) {
        load(local);
        call(Term.class, "tag");
        code.visitLookupSwitchInsn(
                otherwise,
                cases.keySet().stream().mapToInt(Integer::intValue).toArray(),
                cases.values().toArray(Label[]::new));
    }

    void end() {
        code.visitMaxs(0, 0);
        code.visitEnd();
    }
}
