const Migrate: React.FC< { onImported: () => void } > = () => null;

export default Migrate;
