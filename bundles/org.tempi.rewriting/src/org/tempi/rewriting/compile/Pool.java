package org.tempi.rewriting.compile;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** The constants of one type that a class refers to, each in a static field. */
final class Pool<T> {
    private final Class<T> type;
    private final String accessor;
    private final Map<T, Integer> indices = new LinkedHashMap<>();

    /** @param accessor the component of {@link CompiledEquations.Constants} that holds them */
    Pool(Class<T> type, String accessor) {
        this.type = type;
        this.accessor = accessor;
    }

    void push(Emitter out, T constant) {
        int index = indices.computeIfAbsent(constant, unused -> indices.size());
        out.code().visitFieldInsn(Opcodes.GETSTATIC, ClassBuilder.NAME, accessor + index, Type.getDescriptor(type));
    }

    T[] toArray(IntFunction<T[]> maker) {
        return indices.keySet().toArray(maker);
    }

    /** Declares the fields, and fills them from the constants on top of the stack. */
    void initialise(ClassWriter writer, Emitter out) {
        String descriptor = Type.getDescriptor(type);
        out.op(Opcodes.DUP);
        out.call(CompiledEquations.Constants.class, accessor);
        for (int index = 0; index < indices.size(); index++) {
            writer.visitField(Opcodes.ACC_STATIC | Opcodes.ACC_FINAL, accessor + index, descriptor, null, null);
            out.op(Opcodes.DUP);
            out.push(index);
            out.op(Opcodes.AALOAD);
            out.code().visitFieldInsn(Opcodes.PUTSTATIC, ClassBuilder.NAME, accessor + index, descriptor);
        }
        out.op(Opcodes.POP);
    }
}
